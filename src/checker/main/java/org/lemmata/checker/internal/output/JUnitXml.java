package org.lemmata.checker.internal.output;

import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.lemmata.checker.internal.engines.api.CheckResult;
import org.lemmata.checker.internal.results.ClaimResult;
import org.lemmata.checker.internal.results.Verdict;

/** Verdicts as JUnit XML, a test case for each claim: broken is a failure, inconclusive an error, open skipped. */
public final class JUnitXml {
    private static final String NOT_XML = "[^\\t\\n\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]";

    private JUnitXml() {}

    public static String verdicts(Followup followup, List<ClaimResult> results, double seconds) {
        StringWriter text = new StringWriter();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            xml.writeStartDocument("UTF-8", "1.0");
            xml.writeCharacters("\n");
            xml.writeStartElement("testsuite");
            xml.writeAttribute("name", "lemmata");
            xml.writeAttribute("tests", String.valueOf(results.size()));
            xml.writeAttribute("failures", count(results, Verdict.BROKEN));
            xml.writeAttribute("errors", count(results, Verdict.INCONCLUSIVE));
            xml.writeAttribute("skipped", count(results, Verdict.OPEN));
            xml.writeAttribute("time", time(seconds));
            for (ClaimResult result : results) {
                xml.writeCharacters("\n");
                testCase(xml, result, followup);
            }
            xml.writeCharacters("\n");
            xml.writeEndDocument();
            xml.close();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return text + "\n";
    }

    private static void testCase(XMLStreamWriter xml, ClaimResult result, Followup followup) throws XMLStreamException {
        String id = legal(result.claim().id());
        xml.writeStartElement("testcase");
        xml.writeAttribute("classname", id.substring(0, id.indexOf('/')));
        xml.writeAttribute("name", id);
        xml.writeAttribute(
                "time",
                time(result.checks().stream().mapToDouble(CheckResult::seconds).sum()));
        String element = switch (result.verdict()) {
            case HOLDS, SAMPLED -> "system-out";
            case OPEN -> "skipped";
            case BROKEN -> "failure";
            case INCONCLUSIVE -> "error";
        };
        String headline = legal(result.verdict() + ": " + result.claim().title()
                + Evidence.repair(followup.ledger(), result.claim(), result.verdict())
                        .map(words -> " (" + words + ")")
                        .orElse(""));
        xml.writeStartElement(element);
        if (!element.equals("system-out")) {
            xml.writeAttribute("message", headline);
        }
        xml.writeCharacters(headline + "\n" + legal(Evidence.of(result, followup)));
        xml.writeEndElement();
        xml.writeEndElement();
    }

    private static String count(List<ClaimResult> results, Verdict verdict) {
        return String.valueOf(
                results.stream().filter(result -> result.verdict() == verdict).count());
    }

    private static String time(double seconds) {
        return String.format(Locale.ROOT, "%.3f", seconds);
    }

    /** XML has no way to write most control characters, even escaped. */
    private static String legal(String text) {
        return text.replaceAll(NOT_XML, "\uFFFD");
    }
}
