package org.symplot.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's links, pictures and blocks. */
class ManualPagesIT {
  private static final Pattern ATTRIBUTE = Pattern.compile("(?:src|href)=\"([^\"]*)\"");

  @ParameterizedTest
  @MethodSource("org.symplot.packaging.Page#all")
  void everyLinkLeadsToAFileAndToAHeadingInIt(Page page) throws IOException {
    for (String link : links(page)) {
      assertThat(target(page, link)).as("%s in %s", link, page).exists();
      if (link.contains("#")) {
        assertThat(anchors(Page.of(target(page, link).toString())))
            .as("%s in %s", link, page)
            .contains(link.substring(link.indexOf('#') + 1));
      }
    }
  }

  @Test
  void everyPageAndPictureCanBeReachedFromTheReadme() throws IOException {
    Set<Path> reached = new HashSet<>();
    follow(Page.of("README.md"), reached);
    try (Stream<Path> files = Files.walk(Build.ROOT.resolve("docs"))) {
      assertThat(files.filter(Files::isRegularFile).filter(file -> !reached.contains(file)))
          .isEmpty();
    }
  }

  /**
   * A {@code text} block is a diagram or a synopsis, and ConsumerIT builds the {@code xml} ones.
   */
  @ParameterizedTest
  @MethodSource("org.symplot.packaging.Page#all")
  void noBlockOfCodeEscapesTheTests(Page page) {
    assertThat(Page.find(page.document(), IndentedCodeBlock.class)).as("%s", page).isEmpty();
    String before = "";
    for (FencedCodeBlock block : Page.find(page.document(), FencedCodeBlock.class)) {
      assertThat(block.getInfo()).as("%s", page).isIn("java", "sh", "output", "text", "xml");
      if (block.getInfo().equals("output")) {
        assertThat(before).as("what precedes an output in %s", page).isIn("java", "sh");
      }
      if (block.getInfo().equals("xml")) {
        assertThat(page.toString()).isIn("README.md", "docs/installation.md");
      }
      before = block.getInfo();
    }
  }

  private static void follow(Page page, Set<Path> reached) throws IOException {
    for (String link : links(page)) {
      Path file = target(page, link);
      if (reached.add(file) && file.toString().endsWith(".md") && Files.exists(file)) {
        follow(Page.of(file.toString()), reached);
      }
    }
  }

  private static List<String> links(Page page) {
    List<String> links = new ArrayList<>();
    Page.find(page.document(), Link.class).forEach(link -> links.add(link.getDestination()));
    Page.find(page.document(), Image.class).forEach(image -> links.add(image.getDestination()));
    Stream.concat(
            Page.find(page.document(), HtmlBlock.class).stream().map(HtmlBlock::getLiteral),
            Page.find(page.document(), HtmlInline.class).stream().map(HtmlInline::getLiteral))
        .flatMap(html -> ATTRIBUTE.matcher(html).results())
        .forEach(found -> links.add(found.group(1)));
    links.removeIf(link -> link.startsWith("https://"));
    return links;
  }

  private static Path target(Page page, String link) {
    String name = link.replaceFirst("#.*", "");
    return name.isEmpty() ? page.file() : page.file().resolveSibling(name).normalize();
  }

  private static List<String> anchors(Page page) {
    return Page.find(page.document(), Heading.class).stream()
        .map(heading -> Page.text(heading).toLowerCase(Locale.ROOT))
        .map(words -> words.replaceAll("[^\\p{L}\\d _-]", "").replace(' ', '-'))
        .toList();
  }
}
