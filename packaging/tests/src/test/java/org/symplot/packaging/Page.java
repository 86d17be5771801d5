package org.symplot.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/** A page of the manual, parsed. */
record Page(Path file, Node document) {
  /** A block of code, with the text of the {@code output} block that follows it, if one does. */
  record Example(String language, String code, Optional<String> output) {}

  static Page of(String name) throws IOException {
    Path file = Build.ROOT.resolve(name);
    Parser parser = Parser.builder().extensions(List.of(TablesExtension.create())).build();
    return new Page(file, parser.parse(Files.readString(file)));
  }

  static List<Page> all() throws IOException {
    List<Page> pages = new ArrayList<>(List.of(of("README.md")));
    try (Stream<Path> files = Files.walk(Build.ROOT.resolve("docs"))) {
      for (Path file : files.filter(one -> one.toString().endsWith(".md")).sorted().toList()) {
        pages.add(of(file.toString()));
      }
    }
    return pages;
  }

  List<Example> examples(String language) {
    List<FencedCodeBlock> blocks = find(document, FencedCodeBlock.class);
    List<Example> examples = new ArrayList<>();
    for (int i = 0; i < blocks.size(); i++) {
      if (blocks.get(i).getInfo().equals(language)) {
        Optional<String> output =
            blocks.stream()
                .skip(i + 1L)
                .findFirst()
                .filter(next -> next.getInfo().equals("output"))
                .map(FencedCodeBlock::getLiteral);
        examples.add(new Example(language, blocks.get(i).getLiteral(), output));
      }
    }
    return examples;
  }

  /** The cells under this heading in every table. */
  List<TableCell> column(String heading) {
    List<TableCell> cells = new ArrayList<>();
    for (TableBlock table : find(document, TableBlock.class)) {
      List<List<TableCell>> rows =
          find(table, TableRow.class).stream().map(row -> find(row, TableCell.class)).toList();
      int index = rows.get(0).stream().map(Page::text).toList().indexOf(heading);
      if (index >= 0) {
        rows.stream().skip(1).forEach(row -> cells.add(row.get(index)));
      }
    }
    return cells;
  }

  static <T extends Node> List<T> find(Node within, Class<T> kind) {
    List<T> found = new ArrayList<>();
    for (Node child = within.getFirstChild(); child != null; child = child.getNext()) {
      if (kind.isInstance(child)) {
        found.add(kind.cast(child));
      }
      found.addAll(find(child, kind));
    }
    return found;
  }

  static List<String> codeSpans(Node within) {
    return find(within, Code.class).stream().map(Code::getLiteral).toList();
  }

  static String text(Node within) {
    return find(within, Node.class).stream()
        .map(
            node ->
                node instanceof Text text
                    ? text.getLiteral()
                    : node instanceof Code code ? code.getLiteral() : "")
        .collect(Collectors.joining());
  }

  @Override
  public String toString() {
    return Build.ROOT.relativize(file).toString();
  }
}
