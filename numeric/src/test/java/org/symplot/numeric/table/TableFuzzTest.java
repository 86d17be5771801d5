package org.symplot.numeric.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.symplot.numeric.InputException;

/**
 * A sound file gives its numbers or asks for an option, and any bytes give a table or a refusal.
 */
@PropertyDefaults(edgeCases = EdgeCasesMode.NONE)
class TableFuzzTest {
  private static final List<String> PIECES =
      List.of(
          ",",
          ";",
          "\t",
          " ",
          "|",
          "\"",
          "\n",
          "\r",
          "#",
          "-",
          ".",
          "e",
          "0",
          "\0",
          "(",
          "[",
          "µ",
          "NaN",
          "12:30",
          "31.02.2024",
          "2024-01-05 ",
          "5 May 2024",
          " PM",
          "+25:00",
          "1e999");

  /** A way of writing tables. The signs are the separator and then the decimal sign. */
  record Style(
      String signs, String lineEnd, String encoding, String top, String quote, String unit) {
    byte[] write(List<List<BigDecimal>> rows) {
      String separator = signs.substring(0, signs.length() - 1);
      String around = separator.equals(signs.substring(signs.length() - 1)) ? "\"" : quote;
      String names =
          IntStream.range(0, rows.get(0).size())
              .mapToObj(k -> "name" + k)
              .collect(Collectors.joining(separator));
      List<String> lines = new ArrayList<>(top.replace("NAMES", names).lines().toList());
      for (List<BigDecimal> row : rows) {
        lines.add(
            row.stream()
                .map(value -> value.toString().replace('.', signs.charAt(signs.length() - 1)))
                .map(
                    cell ->
                        around + cell + (separator.startsWith(" ") ? unit.strip() : unit) + around)
                .collect(Collectors.joining(separator)));
      }
      return String.join(lineEnd, lines).getBytes(Charset.forName(encoding));
    }
  }

  /** Whether the bytes were read. */
  static boolean isReadOrRefused(byte[] bytes) throws IOException {
    try {
      Table table = TableReader.AUTOMATIC.read(new ByteArrayInputStream(bytes));
      assertThat(table.size()).isPositive();
      assertThat(table.columns())
          .allSatisfy(column -> assertThat(column.values()).hasSize(table.size()));
      return true;
    } catch (InputException refusal) {
      assertThat(refusal.getMessage()).contains(". ").hasSizeBetween(20, 400);
      return false;
    }
  }

  @Property(seed = "1")
  @StatisticsReport(onFailureOnly = true)
  void aSoundFileGivesItsNumbersOrAsksForAnOption(
      @ForAll("styles") Style style, @ForAll("rows") List<List<BigDecimal>> rows)
      throws IOException {
    Table table;
    try {
      table = TableReader.AUTOMATIC.read(new ByteArrayInputStream(style.write(rows)));
    } catch (InputException doubt) {
      assertThat(doubt.getMessage()).contains("--decimal");
      Statistics.collect(false);
      return;
    }
    Statistics.collect(true);
    Statistics.coverage(read -> read.check(true).percentage(share -> share > 80));
    assertThat(table.columns()).hasSameSizeAs(rows.get(0));
    for (Table.Column column : table.columns()) {
      assertThat(column.values())
          .containsExactly(
              rows.stream()
                  .mapToDouble(row -> Double.parseDouble(row.get(column.number() - 1).toString()))
                  .toArray());
      assertThat(column.unit()).isEqualTo(style.unit.strip());
    }
  }

  @Property(seed = "2")
  void aDamagedFileIsReadOrRefused(@ForAll("damaged") byte[] bytes) throws IOException {
    isReadOrRefused(bytes);
  }

  @Property(seed = "3")
  void anyBytesAreReadOrRefused(@ForAll("noise") byte[] bytes) throws IOException {
    isReadOrRefused(bytes);
  }

  @Provide
  Arbitrary<Style> styles() {
    return Combinators.combine(
            Arbitraries.of(",.", ", .", ",,", ";.", ";,", "\t.", "\t,", " .", "   ,", "|."),
            Arbitraries.of("\n", "\r\n", "\r", "\n\n"),
            Arbitraries.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252"),
            Arbitraries.of("", "NAMES", "Bench A\n\nNAMES", "# gain 2\n# NAMES"),
            Arbitraries.of("", "", "\""),
            Arbitraries.of("", "", "", " V", "µs", " m/s²", "%"))
        .as(Style::new);
  }

  @Provide
  Arbitrary<List<List<BigDecimal>>> rows() {
    Arbitrary<Long> digits =
        Arbitraries.oneOf(Arbitraries.longs().between(-9999, 9999), Arbitraries.longs());
    Arbitrary<Integer> scale = Arbitraries.of(0, 1, 2, 3, 6, 15, 30, -5, -280);
    // Whole numbers, and three decimals throughout, are what leaves a comma open to doubt.
    Arbitrary<Long> small = Arbitraries.longs().between(1000, 99_999);
    return Combinators.combine(
            Arbitraries.integers().between(2, 4),
            Arbitraries.<Arbitrary<BigDecimal>>of(
                List.of(
                    Combinators.combine(digits, scale).as(BigDecimal::valueOf),
                    Combinators.combine(digits, Arbitraries.of(0, 2)).as(BigDecimal::valueOf),
                    small.map(BigDecimal::valueOf),
                    small.map(thousandths -> BigDecimal.valueOf(thousandths, 3)))))
        .flatAs((width, value) -> value.list().ofSize(width).list().ofMinSize(3).ofMaxSize(9));
  }

  @Provide
  Arbitrary<byte[]> damaged() {
    return Arbitraries.recursive(
        () -> Combinators.combine(styles(), rows()).as(Style::write),
        files ->
            Combinators.combine(
                    files,
                    Arbitraries.integers().between(0, 999),
                    Arbitraries.of(0, 1, 2, 20),
                    Arbitraries.of(PIECES))
                .as(
                    (file, place, cut, put) -> {
                      int at = place % (file.length + 1);
                      return new StringBuilder(new String(file, StandardCharsets.ISO_8859_1))
                          .replace(at, at + cut, put)
                          .toString()
                          .getBytes(StandardCharsets.ISO_8859_1);
                    }),
        1,
        5);
  }

  @Provide
  Arbitrary<byte[]> noise() {
    return Arbitraries.oneOf(
        Arbitraries.bytes().array(byte[].class),
        Arbitraries.of(PIECES)
            .list()
            .ofMaxSize(30)
            .map(pieces -> String.join("", pieces).getBytes(StandardCharsets.UTF_8)));
  }
}
