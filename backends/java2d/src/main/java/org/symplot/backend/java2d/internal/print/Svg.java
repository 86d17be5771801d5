package org.symplot.backend.java2d.internal.print;

import java.awt.Dimension;
import java.awt.geom.Rectangle2D;
import java.awt.image.RenderedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.ImageHandlerBase64Encoder;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGIDGenerator;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Writes a drawing as SVG, through Batik. A point is a CSS pixel. */
public final class Svg {
  private static final String NAMESPACE = "http://www.w3.org/2000/svg";

  private Svg() {}

  /** The title sets the drawing's ids apart from those of others on the same web page. */
  public static void write(
      Transcript.Drawing drawing, Rectangle2D page, String title, OutputStream out)
      throws IOException {
    Document document = document();
    SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
    context.setComment(null);
    context.setPrecision(5);
    context.setImageHandler(
        new ImageHandlerBase64Encoder() {
          @Override
          public void encodeImage(RenderedImage image, OutputStream bytes) {
            // Given a plain stream, ImageIO would go through a temporary file.
            try (ImageOutputStream memory = new MemoryCacheImageOutputStream(bytes)) {
              ImageIO.write(image, "png", memory);
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          }
        });
    context.setIDGenerator(
        new SVGIDGenerator() {
          @Override
          public String generateID(String prefix) {
            return super.generateID(prefix) + "-" + Integer.toHexString(title.hashCode());
          }
        });
    SVGGraphics2D graphics = new SVGGraphics2D(context, true);
    graphics.setSVGCanvasSize(
        new Dimension((int) Math.round(page.getWidth()), (int) Math.round(page.getHeight())));
    Transcript transcript = new Transcript();
    drawing.draw(graphics, transcript);
    Element root = graphics.getRoot();
    root.setAttribute("viewBox", "0 0 " + (float) page.getWidth() + " " + (float) page.getHeight());
    for (Transcript.Line line : transcript.lines()) {
      double[] matrix = new double[6];
      line.place().getMatrix(matrix);
      Element text = document.createElementNS(NAMESPACE, "text");
      text.setAttribute(
          "transform",
          Arrays.stream(matrix)
              .mapToObj(context::doubleString)
              .collect(Collectors.joining(" ", "matrix(", ")")));
      text.setAttribute("font-size", context.doubleString(line.size()));
      text.setAttribute("textLength", context.doubleString(line.width()));
      text.setAttribute("fill-opacity", "0");
      text.setAttribute("stroke", "none");
      text.setTextContent(line.text());
      root.appendChild(text);
    }
    StringWriter xml = new StringWriter();
    graphics.stream(root, xml, false, true);
    // Without the document type the text can stand in a web page, and no reader fetches a DTD.
    String text = xml.toString();
    out.write(text.substring(text.indexOf("<svg")).getBytes(StandardCharsets.UTF_8));
  }

  private static Document document() {
    try {
      return DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder().newDocument();
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("This Java has no XML support. Use a full JDK.", e);
    }
  }
}
