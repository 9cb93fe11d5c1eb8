package spibench.tools.usecase.bench;

import java.io.StringWriter;
import java.math.BigDecimal;
import java.time.Duration;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import spibench.devices.bench.StepResult;
import spibench.devices.bench.TestResult;
import spibench.devices.bench.Verdict;

/** Writes a test's result as JUnit XML. That format has no "not judged", so such a step is a skipped one. */
public final class JunitXml {
    private JunitXml() {}

    public static String of(TestResult result) {
        StringWriter text = new StringWriter();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            xml.writeStartDocument("UTF-8", "1.0");
            xml.writeCharacters("\n");
            writeSuite(xml, result);
            xml.close();
        } catch (XMLStreamException impossible) {
            throw new IllegalStateException(impossible);
        }
        return text + "\n";
    }

    private static void writeSuite(XMLStreamWriter xml, TestResult result) throws XMLStreamException {
        int skipped = result.with(Verdict.SKIPPED).size()
                + result.with(Verdict.NOT_JUDGED).size();
        xml.writeStartElement("testsuite");
        xml.writeAttribute("name", legal(result.name()));
        xml.writeAttribute("tests", Integer.toString(result.steps().size()));
        xml.writeAttribute(
                "failures", Integer.toString(result.with(Verdict.FAIL).size()));
        xml.writeAttribute("errors", "0");
        xml.writeAttribute("skipped", Integer.toString(skipped));
        xml.writeAttribute("time", seconds(result.duration()));
        for (StepResult step : result.steps()) {
            xml.writeCharacters("\n  ");
            writeCase(xml, result.name(), step);
        }
        if (result.diagnosis().isPresent()) {
            xml.writeCharacters("\n  ");
            xml.writeStartElement("system-out");
            xml.writeCharacters(legal(result.diagnosis().get().toString()));
            xml.writeEndElement();
        }
        xml.writeCharacters("\n");
        xml.writeEndElement();
    }

    private static void writeCase(XMLStreamWriter xml, String test, StepResult step) throws XMLStreamException {
        xml.writeStartElement("testcase");
        xml.writeAttribute("classname", legal("spibench." + test));
        xml.writeAttribute("name", legal(step.name()));
        xml.writeAttribute("time", seconds(step.duration()));
        if (step.verdict() != Verdict.PASS) {
            String prefix = step.verdict() == Verdict.NOT_JUDGED ? "Not judged. " : "";
            String message = (prefix + step.detail()).strip();
            xml.writeEmptyElement(step.verdict() == Verdict.FAIL ? "failure" : "skipped");
            xml.writeAttribute("message", legal(message.isEmpty() ? "Expected: " + step.expectation() : message));
        }
        xml.writeStartElement("system-out");
        xml.writeCharacters(legal((step.expectation() + " " + step.detail()).strip()));
        xml.writeEndElement();
        xml.writeEndElement();
    }

    /** The writer escapes markup, but lets through the characters that XML 1.0 forbids. */
    private static String legal(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", "?");
    }

    private static String seconds(Duration duration) {
        return BigDecimal.valueOf(duration.toMillis(), 3).toPlainString();
    }
}
