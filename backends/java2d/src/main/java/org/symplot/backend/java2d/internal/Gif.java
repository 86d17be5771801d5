package org.symplot.backend.java2d.internal;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.symplot.backend.Film;
import org.symplot.backend.java2d.internal.window.Easel;

/** Writes a film as a GIF that repeats, through ImageIO, with 256 colours chosen for each frame. */
final class Gif {
  private static final String FORMAT = "javax_imageio_gif_image_1.0";

  private Gif() {}

  static void write(Film film, Easel easel, OutputStream out) throws IOException {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      writer.setOutput(stream);
      writer.prepareWriteSequence(null);
      for (int index = 0; index < film.length(); index++) {
        BufferedImage image = easel.draw(film.frame(index)).image();
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
        metadata.mergeTree(FORMAT, timing(film.rate(), index == 0));
        writer.writeToSequence(new IIOImage(image, null, metadata), null);
        stream.flush();
      }
      writer.endWriteSequence();
    } finally {
      writer.dispose();
    }
  }

  private static IIOMetadataNode timing(double rate, boolean first) {
    IIOMetadataNode root = new IIOMetadataNode(FORMAT);
    IIOMetadataNode control = new IIOMetadataNode("GraphicControlExtension");
    Map.of(
            "disposalMethod", "none",
            "userInputFlag", "FALSE",
            "transparentColorFlag", "FALSE",
            "transparentColorIndex", "0",
            "delayTime", String.valueOf(Math.round(100 / rate)))
        .forEach(control::setAttribute);
    root.appendChild(control);
    if (first) {
      IIOMetadataNode repeat = new IIOMetadataNode("ApplicationExtension");
      repeat.setAttribute("applicationID", "NETSCAPE");
      repeat.setAttribute("authenticationCode", "2.0");
      repeat.setUserObject(new byte[] {1, 0, 0});
      root.appendChild(new IIOMetadataNode("ApplicationExtensions")).appendChild(repeat);
    }
    return root;
  }
}
