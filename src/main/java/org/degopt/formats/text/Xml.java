package org.degopt.formats.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.degopt.graph.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over the elements of an XML document. It never loads a DTD or expands a declared entity.
 */
public final class Xml {
  private static final Pattern DECLARATIONS = Pattern.compile("<!DOCTYPE[^>\\[]*\\[");

  private final Source source;
  private final XMLStreamReader reader;
  private final List<String> path = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();
  private final int skippedLines;
  private boolean opens;

  public Xml(Source source) {
    this.source = source;
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(javax.xml.XMLConstants.ACCESS_EXTERNAL_DTD, "");
    // With no DTD these limits count only the likes of &amp;, of which a large file has many.
    factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    String head = source.head().text();
    String blank = head.substring(0, head.length() - head.stripLeading().length());
    skippedLines = (int) blank.chars().filter(c -> c == '\n').count();
    if (DECLARATIONS.matcher(head).find()) {
      throw new InputException(
          "the document type makes declarations of its own, which are not read; remove the"
              + " <!DOCTYPE ...>");
    }
    try {
      source.reader().skip(blank.length());
      reader = factory.createXMLStreamReader(source.reader());
    } catch (XMLStreamException e) {
      throw malformed(e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Moves to the next tag, opening or closing, and returns whether there is one. */
  public boolean next() {
    if (!opens && !path.isEmpty()) {
      path.remove(path.size() - 1);
    }
    text.setLength(0);
    try {
      while (reader.hasNext()) {
        reader.next();
        source.at((long) reader.getLocation().getLineNumber() + skippedLines);
        if (reader.isStartElement() || reader.isEndElement()) {
          opens = reader.isStartElement();
          if (opens) {
            path.add(reader.getLocalName());
          }
          return true;
        }
        if (reader.getEventType() == XMLStreamConstants.ENTITY_REFERENCE) {
          throw new InputException(
              "the entity &" + reader.getLocalName() + "; needs a DTD, which is not read");
        }
        if (reader.isCharacters() || reader.getEventType() == XMLStreamConstants.CDATA) {
          text.append(reader.getText());
        }
      }
      return false;
    } catch (XMLStreamException e) {
      throw malformed(e);
    }
  }

  /** Returns the name of the element, with a slash before it if this is its closing tag. */
  public String tag() {
    return (opens ? "" : "/") + path.get(path.size() - 1);
  }

  /** Returns the name of the element around this one, or empty. */
  public String parent() {
    return path.size() < 2 ? "" : path.get(path.size() - 2);
  }

  /** Returns the text since the tag before, stripped. */
  public String text() {
    return Lines.strip(text.toString());
  }

  /** Returns an attribute of an opening tag, or null. */
  public @Nullable String attribute(String name) {
    return reader.getAttributeValue(null, name);
  }

  public String required(String attribute) {
    String value = attribute(attribute);
    if (value == null) {
      throw new InputException("<" + tag() + "> has no " + attribute);
    }
    return value;
  }

  private InputException malformed(XMLStreamException e) {
    if (e.getLocation() != null) {
      source.at((long) e.getLocation().getLineNumber() + skippedLines);
    }
    return new InputException(
        "malformed XML: " + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""), e);
  }
}
