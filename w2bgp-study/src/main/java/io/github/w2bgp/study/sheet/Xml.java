package io.github.w2bgp.study.sheet;

import java.io.ByteArrayInputStream;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads the XML inside a workbook, and nothing that it refers to. */
final class Xml {
    private Xml() {}

    static XMLStreamReader open(byte[] part) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        return factory.createXMLStreamReader(new ByteArrayInputStream(part));
    }

    /** Reads to the end of a cell or a shared string, and returns its value without formulas or phonetic hints. */
    static String value(XMLStreamReader xml) throws XMLStreamException {
        String element = xml.getLocalName();
        StringBuilder value = new StringBuilder();
        boolean phonetic = false;
        while (xml.next() != XMLStreamConstants.END_ELEMENT
                || !xml.getLocalName().equals(element)) {
            if (xml.hasName() && xml.getLocalName().equals("rPh")) {
                phonetic = xml.isStartElement();
            } else if (xml.isStartElement() && !phonetic && Set.of("t", "v").contains(xml.getLocalName())) {
                value.append(xml.getElementText());
            }
        }
        return value.toString();
    }

    static IllegalArgumentException damaged(Exception cause) {
        return new IllegalArgumentException("the workbook is damaged; save the table again, as CSV or .xlsx", cause);
    }
}
