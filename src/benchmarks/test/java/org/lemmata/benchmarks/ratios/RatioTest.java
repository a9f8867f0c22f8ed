package org.lemmata.benchmarks.ratios;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.lemmata.benchmarks.subjects.Sets;

class RatioTest {
    private static final Comparison AIMED = Preset.SHORT.comparisons().stream()
            .filter(comparison -> comparison.ours() == Sets.BOTTOM_UP)
            .findFirst()
            .orElseThrow();

    private static Ratio ratio(Double... ours) {
        return new Ratio(
                AIMED, Stream.of(ours).map(score -> new Round(score, 10)).toList());
    }

    private static List<Ratio> twoPasses(List<Comparison> comparisons, Function<Comparison, Optional<Round>> run) {
        return Ratio.pass(Ratio.pass(comparisons.stream().map(Ratio::unmeasured).toList(), run), run);
    }

    @Test
    void targetIsMetOrMissedOnlyIfEveryRoundSaysSo() {
        assertThat(AIMED.target()).hasValue(0.5);
        assertThat(ratio(5.0, 9.0).verdict()).isEqualTo(Ratio.Verdict.MET);
        assertThat(ratio(4.9, 90.0).verdict()).isEqualTo(Ratio.Verdict.UNCLEAR);
        assertThat(ratio(4.9, 1.0).verdict()).isEqualTo(Ratio.Verdict.MISSED);
        assertThat(ratio(1.0).verdict()).isEqualTo(Ratio.Verdict.UNCLEAR);
        assertThat(ratio(90.0).verdict()).isEqualTo(Ratio.Verdict.UNCLEAR);
    }

    @Test
    void turnsGoToOursAndThePeerAlternately() {
        assertThat(Round.ofTurns(List.of(1.0, 10.0, 3.0, 30.0))).isEqualTo(new Round(2, 20));
    }

    @Test
    void eachPassMeasuresEveryComparisonOnce() {
        List<Comparison> two = Preset.SHORT.comparisons().subList(0, 2);
        AtomicInteger clock = new AtomicInteger();
        assertThat(twoPasses(
                        two, comparison -> Optional.of(new Round(clock.incrementAndGet(), two.indexOf(comparison)))))
                .containsExactly(
                        new Ratio(two.get(0), List.of(new Round(1, 0), new Round(3, 0))),
                        new Ratio(two.get(1), List.of(new Round(2, 1), new Round(4, 1))));
    }

    @Test
    void tableGivesBothScoresTheRatioAndItsRange() {
        assertThat(Table.of(List.of(ratio(2.0, 8.0))))
                .contains("BottomUpRedBlackTree against ConcurrentSkipListSet")
                .containsIgnoringWhitespaces(
                        "50,000 keys, inserts, 1 thread 4.00 10.00 0.40x 0.20 to 0.80 0.5x unclear");
    }

    @Test
    void chartPutsTheDotAndItsBarOnTheScale() throws Exception {
        var chart = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(
                        Chart.of(List.of(ratio(10.0, 40.0))).getBytes(UTF_8)));
        var path = XPathFactory.newInstance().newXPath();
        assertThat(path.evaluate("//circle/@cx", chart))
                .isNotEmpty()
                .isEqualTo(path.evaluate("//text[.='2x']/@x", chart));
        assertThat(path.evaluate("//line[last()]/@x1", chart)).isEqualTo(path.evaluate("//text[.='1x']/@x", chart));
        assertThat(path.evaluate("//line[last()]/@x2", chart)).isEqualTo(path.evaluate("//text[.='4x']/@x", chart));
    }

    @Test
    void fullPresetHasEveryWorkloadOfTheTrees() {
        assertThat(Preset.FULL.comparisons())
                .containsAll(Preset.SHORT.comparisons())
                .doesNotHaveDuplicates()
                .filteredOn(comparison -> comparison.ours() == Sets.BST)
                .filteredOn(comparison -> !comparison.conditions().contains("comparator"))
                .hasSize(3 * 5 * 3);
    }

    @Test
    void aFailedRoundCostsOnlyItsOwnComparison() {
        List<Comparison> two = Preset.SHORT.comparisons().subList(0, 2);
        AtomicInteger clock = new AtomicInteger();
        assertThat(twoPasses(
                        two,
                        comparison -> clock.incrementAndGet() == 3 ? Optional.empty() : Optional.of(new Round(1, 1))))
                .extracting(Ratio::comparison)
                .containsExactly(two.get(1));
    }
}
