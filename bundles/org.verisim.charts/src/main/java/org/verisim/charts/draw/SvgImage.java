package org.verisim.charts.draw;

import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.io.StringWriter;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGIDGenerator;
import org.verisim.charts.data.NumberText;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** A drawing as SVG text, which is a file by itself and may stand inside an HTML page. */
public final class SvgImage {
  private static final String NAMESPACE = "http://www.w3.org/2000/svg";
  private static final Pattern NOT_IN_XML =
      Pattern.compile("[^\\t\\n\\r\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]");

  /** Measures text as a browser sets it, without rounding each letter to whole pixels. */
  private static final class UnhintedGraphics extends SVGGraphics2D {
    UnhintedGraphics(SVGGeneratorContext context) {
      super(context, false);
      var hint =
          new RenderingHints(
              RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
      addRenderingHints(hint);
      fmg.addRenderingHints(hint);
    }
  }

  private SvgImage() {}

  /** The prefix begins every id, which keeps apart the drawings of one page. */
  public static String of(Drawable drawable, int width, int height, String idPrefix) {
    try {
      Document document =
          DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
      SVGGraphics2D graphics = new UnhintedGraphics(context(document, idPrefix));
      List<Drawable.Hotspot> hotspots = drawable.paint(graphics, width, height);
      Element root = graphics.getRoot();
      root.appendChild(tooltips(document, hotspots));
      tidy(root);
      root.setAttribute("width", Integer.toString(width));
      root.setAttribute("height", Integer.toString(height));
      root.setAttribute("viewBox", "0 0 " + width + " " + height);
      root.setAttribute("font-family", ChartFont.cssFamilies());
      root.setAttribute("role", "img");
      root.setAttribute("aria-label", legal(drawable.title()));
      return serialised(root);
    } catch (ParserConfigurationException | TransformerException e) {
      throw new IllegalStateException("the JDK's own XML support failed", e);
    }
  }

  private static SVGGeneratorContext context(Document document, String idPrefix) {
    SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
    context.setComment(null);
    context.setPrecision(2);
    context.setIDGenerator(
        new SVGIDGenerator() {
          @Override
          public String generateID(String prefix) {
            return idPrefix + super.generateID(prefix);
          }
        });
    return context;
  }

  private static Element tooltips(Document document, List<Drawable.Hotspot> hotspots) {
    Element group = document.createElementNS(NAMESPACE, "g");
    group.setAttribute("fill", "none");
    group.setAttribute("stroke", "none");
    group.setAttribute("pointer-events", "all");
    for (Drawable.Hotspot hotspot : hotspots) {
      Rectangle2D area = hotspot.area();
      Element box = document.createElementNS(NAMESPACE, "rect");
      box.setAttribute("x", NumberText.fixed(area.getX(), 0));
      box.setAttribute("y", NumberText.fixed(area.getY(), 0));
      box.setAttribute("width", NumberText.fixed(area.getWidth(), 0));
      box.setAttribute("height", NumberText.fixed(area.getHeight(), 0));
      box.appendChild(document.createElementNS(NAMESPACE, "title")).setTextContent(hotspot.text());
      group.appendChild(box);
    }
    return group;
  }

  /** Leaves the choice of font to the root, and replaces characters that XML cannot hold. */
  private static void tidy(Node node) {
    if (node instanceof Element element) {
      element.removeAttribute("font-family");
      if (element.getAttribute("id").equals("genericDefs")) {
        element.removeAttribute("id");
      }
    } else if (node.getNodeType() == Node.TEXT_NODE) {
      node.setNodeValue(legal(node.getNodeValue()));
    }
    for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
      tidy(child);
    }
  }

  private static String legal(String text) {
    return NOT_IN_XML.matcher(text).replaceAll("\uFFFD");
  }

  private static String serialised(Element root) throws TransformerException {
    Transformer transformer = TransformerFactory.newDefaultInstance().newTransformer();
    transformer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
    StringWriter text = new StringWriter();
    transformer.transform(new DOMSource(root), new StreamResult(text));
    return text.toString();
  }
}
