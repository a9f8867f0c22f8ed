package org.lemmata.benchmarks.ratios;

import static org.lemmata.benchmarks.ratios.Table.format;

import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Ratios as an SVG: a dot and an error bar for each, on a logarithmic scale, with a tick at its target. */
public final class Chart {
    private static final int WIDTH = 980;
    private static final int ROW = 18;
    private static final int LEFT = 380;
    private static final int DOUBLING = 56;
    /** The scale runs from 2 to this power, to 2 to the next. What lies beyond is drawn at its end. */
    private static final int LEAST = -5;

    private static final int MOST = 3;
    private static final int RIGHT = LEFT + (MOST - LEAST) * DOUBLING;
    private static final String INK = "#1f2328";

    private final XMLStreamWriter svg;
    private int y = 3 * ROW;

    private Chart(XMLStreamWriter svg) {
        this.svg = svg;
    }

    public static String of(List<Ratio> ratios) {
        StringWriter text = new StringWriter();
        try {
            new Chart(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text)).draw(ratios);
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return text + "\n";
    }

    private void draw(List<Ratio> ratios) throws XMLStreamException {
        Map<String, List<Ratio>> groups = Ratio.byTitle(ratios);
        int height = y + (ratios.size() + 2 * groups.size()) * ROW;
        open("svg", "xmlns", "http://www.w3.org/2000/svg", "width", WIDTH, "height", height);
        attributes("viewBox", "0 0 " + WIDTH + " " + height, "font-family", "sans-serif", "font-size", 12);
        element("rect", "", "width", WIDTH, "height", height, "fill", "white");
        element(
                "text",
                "Our throughput over the peer's. A bar spans the rounds; a black tick is the target.",
                "x",
                10,
                "y",
                ROW);
        for (int power = LEAST; power <= MOST; power++) {
            int x = x(Math.pow(2, power));
            line(x, y - ROW / 2, x, height, power == 0 ? "#8c959f" : "#e6e9ec", 1);
            String label = power < 0 ? "1/" + (1 << -power) : (1 << power) + "x";
            element("text", label, "x", x, "y", y - ROW + 4, "text-anchor", "middle");
        }
        for (Map.Entry<String, List<Ratio>> group : groups.entrySet()) {
            y += ROW;
            element("text", group.getKey(), "x", 10, "y", y, "font-weight", "bold");
            for (Ratio ratio : group.getValue()) {
                y += ROW;
                row(ratio);
            }
            y += ROW;
        }
        svg.writeEndDocument();
        svg.flush();
    }

    private void row(Ratio ratio) throws XMLStreamException {
        String colour = switch (ratio.verdict()) {
            case MET -> "#1a7f37";
            case UNCLEAR -> "#9a6700";
            case MISSED -> "#cf222e";
            case NO_TARGET -> "#57606a";
        };
        int middle = y - 4;
        element("text", ratio.comparison().conditions(), "x", 24, "y", y);
        if (ratio.comparison().target().isPresent()) {
            int x = x(ratio.comparison().target().getAsDouble());
            line(x, middle - 7, x, middle + 7, INK, 2);
        }
        line(x(ratio.range().getMin()), middle, x(ratio.range().getMax()), middle, colour, 2);
        element("circle", "", "cx", x(ratio.mean(Round::ratio)), "cy", middle, "r", 3, "fill", colour);
        element("text", format("%.2fx", ratio.mean(Round::ratio)), "x", RIGHT + 50, "y", y, "text-anchor", "end");
        element("text", Table.target(ratio), "x", RIGHT + 62, "y", y, "fill", colour);
    }

    private static int x(double ratio) {
        long x = LEFT + Math.round((Math.log(ratio) / Math.log(2) - LEAST) * DOUBLING);
        return (int) Math.max(LEFT, Math.min(RIGHT, x));
    }

    private void line(int x1, int y1, int x2, int y2, String colour, int width) throws XMLStreamException {
        element("line", "", "x1", x1, "y1", y1, "x2", x2, "y2", y2, "stroke", colour, "stroke-width", width);
    }

    private void element(String name, String text, Object... attributes) throws XMLStreamException {
        svg.writeCharacters("\n");
        open(name, attributes);
        svg.writeCharacters(text);
        svg.writeEndElement();
    }

    private void open(String name, Object... attributes) throws XMLStreamException {
        svg.writeStartElement(name);
        attributes(attributes);
    }

    private void attributes(Object... namesAndValues) throws XMLStreamException {
        for (int i = 0; i < namesAndValues.length; i += 2) {
            svg.writeAttribute(namesAndValues[i].toString(), namesAndValues[i + 1].toString());
        }
    }
}
