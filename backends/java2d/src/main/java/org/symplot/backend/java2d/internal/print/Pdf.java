package org.symplot.backend.java2d.internal.print;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.text.Normalizer;
import java.util.List;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSString;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;

/** Writes a drawing as a PDF of one page, through PDFBox. There are 96 points to the inch. */
public final class Pdf {
  private static final float UNITS_PER_POINT = 0.75f;

  /** PDFBox cannot embed Inter's kind of outlines, and the unseen words need no special face. */
  private static final String FONT = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

  static {
    // Otherwise PDFBox logs through Symja's logging API, which complains of having no provider.
    System.getProperties()
        .putIfAbsent(
            "org.apache.commons.logging.LogFactory",
            "org.apache.commons.logging.impl.LogFactoryImpl");
  }

  private Pdf() {}

  public static void write(
      Transcript.Drawing drawing, Rectangle2D page, String title, OutputStream out)
      throws IOException {
    float width = (float) page.getWidth();
    float height = (float) page.getHeight();
    try (PDDocument document = new PDDocument()) {
      PDPage sheet = new PDPage(new PDRectangle(UNITS_PER_POINT * width, UNITS_PER_POINT * height));
      document.addPage(sheet);
      document.getDocumentInformation().setTitle(title);
      PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, width, height);
      Transcript transcript = new Transcript();
      drawing.draw(graphics, transcript);
      graphics.dispose();
      try (PDPageContentStream content = new PDPageContentStream(document, sheet);
          InputStream face = PDDocument.class.getResourceAsStream(FONT)) {
        content.transform(Matrix.getScaleInstance(UNITS_PER_POINT, UNITS_PER_POINT));
        content.drawForm(graphics.getXFormObject());
        PDType0Font font = PDType0Font.load(document, face);
        for (Transcript.Line line : transcript.lines()) {
          write(line, font, height, content);
        }
      }
      // Without an identifier PDFBox makes one from the clock, and no two saves would be alike.
      COSString name = new COSString(Integer.toHexString(transcript.lines().hashCode()));
      document.getDocument().setDocumentID(new COSArray(List.of(name, name)));
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      document.save(bytes);
      bytes.writeTo(out);
    }
  }

  private static void write(
      Transcript.Line line, PDType0Font font, float height, PDPageContentStream content)
      throws IOException {
    StringBuilder known = new StringBuilder();
    for (int character : line.text().codePoints().toArray()) {
      boolean present = font.getCmapLookup().getGlyphId(character) != 0;
      known.append(
          present
              ? Character.toString(character)
              : Normalizer.normalize(Character.toString(character), Normalizer.Form.NFKD)
                  .replaceAll("[^ -~−]", " "));
    }
    double natural = font.getStringWidth(known.toString()) * line.size() / 1000;
    AffineTransform place = new AffineTransform(1, 0, 0, -1, 0, height);
    place.concatenate(line.place());
    place.scale(natural > 0 ? line.width() / natural : 1, -1);
    content.beginText();
    content.setRenderingMode(RenderingMode.NEITHER);
    content.setFont(font, line.size());
    content.setTextMatrix(new Matrix(place));
    content.showText(known.toString());
    content.endText();
  }
}
