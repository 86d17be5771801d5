package org.symplot.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.symplot.numeric.InputException;

/** The source of a script, completed to a class without moving any of its lines. */
record Script(String file, String className, String source) {
  static final String LOADER = "script";

  private static final int MOST_BYTES = 16 << 20;
  private static final Pattern IMPORT = Pattern.compile("(?m)^\\s*?(import|package) [\\w.* ]+;");
  private static final Pattern CLASS = Pattern.compile("(?m)^(?:public |final )*class (\\w+)");
  private static final Pattern MAIN = Pattern.compile("static\\s+(public\\s+)?void\\s+main\\s*\\(");

  static Script read(String file) {
    String text;
    try {
      if (Files.size(Path.of(file)) > MOST_BYTES) {
        throw new InputException(file + " is too long for a script. Keep it within 16 MiB.");
      }
      text = Files.readString(Path.of(file)).replaceFirst("^\uFEFF", "").replaceFirst("^#!.*", "");
    } catch (CharacterCodingException e) {
      throw new InputException(file + " is not UTF-8 text. Save it as that.", e);
    } catch (IOException e) {
      throw new InputException(file + " cannot be read. Check its name.", e);
    }
    String imports =
        IMPORT
            .matcher(text)
            .results()
            .map(found -> found.group().strip())
            .filter(line -> line.startsWith("import"))
            .collect(Collectors.joining(" ", Imports.all(), " "));
    String body =
        IMPORT.matcher(text).replaceAll(found -> found.group().replaceAll("[^\\r\\n]", ""));
    Matcher named = CLASS.matcher(body);
    return MAIN.matcher(body).find() && named.find()
        ? new Script(file, named.group(1), imports + body)
        : new Script(
            file,
            "Main",
            imports
                + "class Main { public static void main(String[] args) throws Exception { "
                + body
                + "\n}}");
  }

  Class<?> compile() throws ClassNotFoundException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new InputException("This Java has no compiler. Run scripts with a JDK.");
    }
    Map<String, ByteArrayOutputStream> classes = new HashMap<>();
    JavaFileManager memory =
        new ForwardingJavaFileManager<>(
            compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
          @Override
          public JavaFileObject getJavaFileForOutput(
              Location at, String name, JavaFileObject.Kind kind, FileObject from) {
            return new SimpleJavaFileObject(URI.create("memory:///class"), kind) {
              @Override
              public OutputStream openOutputStream() {
                return classes.computeIfAbsent(name, key -> new ByteArrayOutputStream());
              }
            };
          }
        };
    JavaFileObject unit =
        new SimpleJavaFileObject(
            URI.create("memory:///" + className + ".java"), JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean lenient) {
            return source;
          }
        };
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    if (!compiler.getTask(null, memory, found, List.of("-proc:none"), null, List.of(unit)).call()) {
      throw new InputException(
          found.getDiagnostics().stream()
              .filter(one -> one.getKind() == Diagnostic.Kind.ERROR)
              .map(
                  one ->
                      file + ", line " + one.getLineNumber() + ": " + one.getMessage(Locale.ROOT))
              .collect(Collectors.joining("\n")));
    }
    return new ClassLoader(LOADER, Script.class.getClassLoader()) {
      @Override
      protected Class<?> findClass(String name) throws ClassNotFoundException {
        ByteArrayOutputStream code = classes.get(name);
        if (code == null) {
          throw new ClassNotFoundException(name);
        }
        return defineClass(name, code.toByteArray(), 0, code.size());
      }
    }.loadClass(className);
  }
}
