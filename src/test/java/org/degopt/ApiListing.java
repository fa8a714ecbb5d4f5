package org.degopt;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The public API on the class path, as one line for each fact that a program may rely on. */
public final class ApiListing {
  private static final Set<String> PACKAGES =
      Set.of("org.degopt", "org.degopt.graph", "org.degopt.problem");

  private ApiListing() {}

  /** Prints the listing, to record a release. */
  public static void main(String[] arguments) {
    current().forEach(System.out::println);
  }

  static List<String> current() {
    return new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.degopt")
            .stream()
            .filter(type -> PACKAGES.contains(type.getPackageName()))
            .map(JavaClass::reflect)
            .filter(ApiListing::isVisible)
            .flatMap(type -> facts(type).stream().map(fact -> type.getName() + ": " + fact))
            .sorted()
            .toList();
  }

  /** Returns what would break a program that was written against an earlier listing. */
  static List<String> breaks(List<String> released, List<String> current) {
    List<String> types = released.stream().map(ApiListing::owner).toList();
    return Stream.concat(
            released.stream().filter(line -> !current.contains(line)).map(line -> "gone: " + line),
            current.stream()
                .filter(line -> types.contains(owner(line)) && !released.contains(line))
                .filter(line -> line.matches("\\S+ (public|protected) abstract .*\\).*"))
                .map(line -> "existing implementations lack: " + line))
        .toList();
  }

  private static String owner(String line) {
    return line.substring(0, line.indexOf(':'));
  }

  private static List<String> facts(Class<?> type) {
    List<String> facts = new ArrayList<>(List.of(header(type)));
    Stream.concat(
            Stream.<Type>ofNullable(type.getGenericSuperclass()),
            Arrays.stream(type.getGenericInterfaces()))
        .filter(parent -> !parent.equals(Object.class))
        .forEach(parent -> facts.add("is a " + parent.getTypeName()));
    if (type.isRecord()) {
      // A record may gain components at its end, if it keeps its old constructor.
      List<String> names =
          Arrays.stream(type.getRecordComponents()).map(RecordComponent::getName).toList();
      IntStream.rangeClosed(1, names.size())
          .forEach(count -> facts.add("components " + names.subList(0, count)));
    }
    Stream.<Executable>concat(
            Arrays.stream(type.getDeclaredConstructors()), Arrays.stream(type.getDeclaredMethods()))
        .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
        .forEach(member -> facts.add(signature(member)));
    Arrays.stream(type.getDeclaredFields())
        .filter(field -> isVisible(field.getModifiers()))
        .forEach(field -> facts.add(field.toGenericString() + constant(field)));
    return facts.stream().map(fact -> fact.replace(type.getName() + ".", "")).toList();
  }

  private static String header(Class<?> type) {
    if (type.isEnum()) {
      return "enum";
    }
    return Modifier.toString(type.getModifiers())
        + (type.isSealed() ? " sealed" : "")
        + (type.isInterface() ? "" : " class")
        + Arrays.stream(type.getTypeParameters())
            .map(variable -> " <" + variable + " extends " + List.of(variable.getBounds()) + ">")
            .reduce("", String::concat);
  }

  /** Leaves out the modifiers that no caller can notice. */
  private static String signature(Executable member) {
    String signature = member.toGenericString().replace("synchronized ", "");
    return Modifier.isFinal(member.getDeclaringClass().getModifiers())
        ? signature.replace("final ", "")
        : signature;
  }

  /** Compilers copy a constant into the programs that use it, so its value is part of the API. */
  private static String constant(Field field) {
    try {
      return Modifier.isStatic(field.getModifiers())
              && (field.getType().isPrimitive() || field.getType() == String.class)
          ? " = " + field.get(null)
          : "";
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  private static boolean isVisible(Class<?> type) {
    return isVisible(type.getModifiers())
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }
}
