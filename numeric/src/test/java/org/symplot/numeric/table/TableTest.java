package org.symplot.numeric.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.symplot.numeric.Known.assertClose;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.symplot.numeric.InputException;
import org.symplot.numeric.Known;
import org.symplot.numeric.lti.FrequencyResponseData;

class TableTest {
  private static Table read(TableReader reader, String text, String encoding) throws IOException {
    return reader.read(new ByteArrayInputStream(text.getBytes(encoding)));
  }

  private static Table read(String text) throws IOException {
    return read(TableReader.AUTOMATIC, text, "UTF-8");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "t,v\n0,1.5\n0.5,-2.25\n1,30\n",
        "t;v\r\n0;1,5\r\n0,5;-2,25\r\n1;30\r\n",
        "t\tv\r0\t1,5\r0,5\t-2,25\r1\t3e1",
        "  0   1.5\n  0.5  -2.25\n  1   30\n",
        "\ufeffsep=;\nt;v\n0;1.5\n0.5;-2.25\n1;30\n",
        "Bench 4, channel A\n# gain 2\n\nt (s),v (V),\n0,1.5,\n\n0.5,-2.25,\n,,\n# pause\n1,30,\n",
        "\"t\",\"v, raw\"\n\"0\",\"1,5\"\n\"0,5\",\"-2,25\"\n\"1\",\"30\"\n",
        "t,v\ns,V\n0,+1.5\n.5,\u22122.25\n1.,3.0E+01\n",
        "t,v\n2024-02-29T23:59:59.5Z,1.5\n2024-03-01T00:00:00Z,-2.25\n2024-03-01T01:00:00.5+01:00,30\n",
        "t;v\n23:59:59,5;1,5\n00:00:00;-2,25\n00:00:00,5;30\n"
      })
  void everyDialectGivesTheSameNumbers(String text) throws IOException {
    Table table = read(text);
    assertThat(table.column(1).values()).containsExactly(0, 0.5, 1);
    assertThat(table.column(2).values()).containsExactly(1.5, -2.25, 30);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void everyEncodingGivesTheSameHeadings(String encoding) throws IOException {
    Table table = read(TableReader.AUTOMATIC, "Zeit [µs];Wärme (°C)\n0;1,5\n1;2,5\n", encoding);
    assertThat(table.column("wärme").unit()).isEqualTo("°C");
    assertThat(table.signal().interval()).isEqualTo(1e-6);
  }

  @Test
  void anEmptyCellIsAGapAndABadOneNamesItsLine() throws IOException {
    assertThat(read("t,v\n0,1\n1,\n2,3\n").column("v").values()).containsExactly(1, Double.NaN, 3);
    assertThatThrownBy(() -> read("t,v\n0,1\n\n1,2\n2,3x\n3,4\n"))
        .hasMessageFindingMatch("(?i)line 5")
        .hasMessageContaining("3x");
    assertThatThrownBy(() -> read("t,v\n0,1\n").column("w")).hasMessageContainingAll("t", "v");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "t,v\n#DIV/0!,1\n1,2\n2,3\n3,4",
        "t,v\n0,about 1\n1,2\n2,3\n3,4",
        "t,v\nabout 0,1\n1,2\n2,3\n3,4",
        "\n0;high\n1;2\n2;3\n3;4"
      })
  void aBadFirstRowIsNoTitle(String text) {
    assertThatThrownBy(() -> read(text)).hasMessageContaining("line 2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"d,v\n31 Jan 2024,1\n1 Feb 2024,2", "d;v\nJanuary 31, 2024;1\nFebruary 1, 2024;2"})
  void monthsMayBeNamed(String text) throws IOException {
    assertThat(read(text).column(1).values()).containsExactly(0, 86400);
  }

  @Test
  void anAmbiguousFileNamesTheOptionThatSettlesIt() throws IOException {
    String dates = "day,v\n01/02/2024,1\n02/02/2024,2\n";
    assertThatThrownBy(() -> read(dates)).hasMessageContaining("--");
    assertThat(read(TableReader.AUTOMATIC.dayFirst(true), dates, "UTF-8").column(1).values())
        .containsExactly(0, 86400);
    String thousands = "t\tv\n1\t1,234\n2\t5,678\n";
    assertThatThrownBy(() -> read(thousands)).hasMessageContaining("--decimal");
    assertThat(read(TableReader.AUTOMATIC.decimal(','), thousands, "UTF-8").column(2).values())
        .containsExactly(1.234, 5.678);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "t,v\n0 ms,1.5 V\n500 ms,-2.25 V\n1000 ms,30 V",
        "0;1,5V\n500ms;-2,25V\n1e3ms;30V",
        "T (MS),V (V)\n0,1.5\n500,-2.25\n1000,30",
        "t （msec）,v （V）\n0,1.5\n500,-2.25\n1000,30",
        "t (ms),v (V)\n-,-\n0,1.5\n500,-2.25\n1000,30",
        "\"t\n(ms)\",\"v\r\n(V)\"\n0,1.5\n500,-2.25\n1000,30"
      })
  void unitsAreFoundWhereverTheyStand(String text) throws IOException {
    Table table = read(text);
    assertThat(table.column(1).seconds()).containsExactly(0, 0.5, 1);
    assertThat(table.column(2).values()).containsExactly(1.5, -2.25, 30);
    assertThat(table.column(2).unit()).isEqualTo("V");
  }

  @ParameterizedTest
  @ValueSource(strings = {"900 mV", "900", "9\u00000 V"})
  void aCellInAnotherUnitThanItsColumnIsRefused(String cell) {
    assertThatThrownBy(() -> read("t,v\n0,1 V\n1,2 V\n2," + cell + "\n3,4 V\n4,5 V\n5,6 V"))
        .hasMessageContainingAll("line 4", "number in V");
  }

  @Test
  void aNoteOfSeveralLinesIsOneCellAndItsColumnIsLeftOutWithAWarning() throws IOException {
    String text = "t,note,v\n0,\"a \"\"b\"\"\n7,c\",1\n1,5\" pipe,2\n2,d,3\n";
    Table table = read(text);
    assertThat(table.column("v").values()).containsExactly(1, 2, 3);
    assertThat(table.warnings()).singleElement().asString().contains("2 (note)");
    assertThatThrownBy(() -> read(text + "3,e,4x\n4,f,5")).hasMessageContaining("line 6");
  }

  @Test
  void quotedCommasThatCouldMarkThousandsAreAskedAbout() {
    assertThatThrownBy(() -> read("t,v\n0,\"1,234\"\n1,\"5,678\""))
        .hasMessageContaining("--decimal");
  }

  @Test
  void theEarliestFaultIsReportedThoughLinesAreReadInParallel() {
    String good = "1,2.5\n".repeat(9000);
    assertThatThrownBy(() -> read(good + "1,2x\n" + good + "1,3x\n"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("line 9001");
  }

  @Test
  void aCellOfAMillionDigitsAndALetterIsRefused() {
    assertThatThrownBy(() -> read("t,v\n0,1\n1,2\n2," + "1".repeat(1_000_000) + "?\n3,4\n4,5"))
        .hasMessageContaining("line 4");
  }

  @ParameterizedTest
  @ValueSource(chars = {'"', '\n', '1', '.'})
  void aSignThatCannotSeparateCellsIsRefused(char sign) {
    assertThatThrownBy(() -> TableReader.AUTOMATIC.separator(sign))
        .isInstanceOf(InputException.class);
  }

  @Test
  void numbersAreReadToTheLastBit() throws IOException {
    Random random = new Random(1);
    List<String> cells =
        IntStream.range(0, 20_000)
            .mapToObj(
                i ->
                    String.format(
                        Locale.ROOT,
                        "%." + i % 19 + "e",
                        random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30)))
            .toList();
    assertThat(read("t,v\n0," + String.join("\n0,", cells)).column(2).values())
        .isEqualTo(cells.stream().mapToDouble(Double::parseDouble).toArray());
  }

  @Test
  void headingsTellTheFormOfAFrequencyResponse() throws IOException {
    Table table = read("f (kHz),gain (dB),phase (deg)\n1,20,-90\n2,0,-180\n");
    FrequencyResponseData g = table.frequencyResponse(table.form().orElseThrow());
    assertClose(
        Known.flat(g.values(0, 0).re(), g.values(0, 0).im()), new double[] {0, -1, -10, 0}, 1e-14);
    assertClose(g.frequencies(), new double[] {2000 * Math.PI, 4000 * Math.PI}, 1e-14);
  }
}
