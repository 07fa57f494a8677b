import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.MessageFormat;
import java.util.Arrays;
import java.util.Base64;
import java.util.PropertyResourceBundle;
import java.util.stream.Collectors;

/** Answers each line of a file, whose fields are in Base64, with a line of JSON. */
class Bundles {
  public static void main(String[] arguments) throws Exception {
    for (String line : Files.readAllLines(Path.of(arguments[0]))) {
      String[] fields = line.split("\t", -1);
      byte[] content = Base64.getDecoder().decode(fields[1]);
      Object[] values = Arrays.stream(fields).skip(2).map(Integer::valueOf).toArray();
      try {
        String answer = fields[0].equals("load") ? load(content) : format(content, values);
        System.out.println(answer);
      } catch (IllegalArgumentException | IndexOutOfBoundsException | java.io.IOException error) {
        System.out.println("{\"error\":" + json(error.toString()) + "}");
      }
    }
  }

  static String load(byte[] file) throws Exception {
    var bundle = new PropertyResourceBundle(new ByteArrayInputStream(file));
    return bundle.keySet().stream()
        .map(key -> "[" + json(key) + "," + json(bundle.getString(key)) + "]")
        .collect(Collectors.joining(",", "{\"pairs\":[", "]}"));
  }

  static String format(byte[] pattern, Object[] values) throws Exception {
    var format = new MessageFormat(new String(pattern, "UTF-8"), java.util.Locale.ROOT);
    return "{\"text\":" + json(format.format(values).replaceAll("(?<=\\d),(?=\\d)", "")) + "}";
  }

  static String json(String text) {
    return text.chars()
        .mapToObj(unit -> "\\" + "u" + String.format("%04x", unit))
        .collect(Collectors.joining("", "\"", "\""));
  }
}
