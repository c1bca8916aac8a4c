package dev.nerode;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import jakarta.validation.ConstraintValidator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds the layers, and keeps the core fit to give the same results in a browser. */
class ArchitectureTest {
  /** The layer of the packages under {@code kind}, each of which is one kind of machine. */
  private static final String ONE_KIND = "kind.*";

  /** From the top down. A package uses only those in later rows. */
  private static final List<List<String>> LAYERS =
      List.of(
          List.of("cli", "web", "api"),
          List.of("export"),
          List.of("publish"),
          List.of("report"),
          List.of("files"),
          List.of("batch"),
          List.of("submission"),
          List.of("bank"),
          List.of("kinds"),
          List.of(ONE_KIND),
          List.of("kind"),
          List.of("syntax"),
          List.of("feedback"),
          List.of("diagram", "grading"),
          List.of("graph", "step"),
          List.of("budget"),
          List.of("diagnostic"),
          List.of("text"));

  /** What is missing in a browser, or behaves differently there or from run to run. */
  private static final Pattern IMPURE =
      Pattern.compile(
          String.join(
              "|",
              "java\\.lang\\.System\\.(?!arraycopy).*",
              "java\\.lang\\.(Runtime|Thread|ThreadLocal|ClassLoader|ProcessBuilder)\\..*",
              "java\\.lang\\.Class\\.(forName|get(Declared|Method|Field|Constructor|Resource|Record)).*",
              "java\\.lang\\.String\\.format(ted)?",
              "java\\.lang\\.Math\\.random",
              "java\\.util\\.stream\\.Stream\\.distinct",
              "java\\.util\\.(Random|SplittableRandom|UUID|Date|Calendar|Formatter|Scanner)\\..*"));

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("/test/"))
          .importPackages("dev.nerode");

  private static final DescribedPredicate<JavaClass> PORTABLE =
      describe(
          "also run in a browser",
          type ->
              layerOf(type) >= layerOf("bank")
                  && !type.getPackageName().contains(".jvm")
                  && !isValidation(type));

  @Test
  void everyPackageHasALayer() {
    assertThat(PRODUCT).filteredOn(type -> layerOf(type) < 0).isEmpty();
  }

  @Test
  void aPackageUsesOnlyThoseBelowIt() {
    assertThat(PRODUCT.stream().flatMap(type -> type.getDirectDependenciesFromSelf().stream()))
        .filteredOn(use -> !mayUse(use.getOriginClass(), use.getTargetClass()))
        .isEmpty();
  }

  @Test
  void portableCodeUsesNoInputOrOutputAndNoLibraryButYaml() {
    classes()
        .that(PORTABLE)
        .should()
        .onlyDependOnClassesThat(
            PORTABLE
                .or(JavaClass.Predicates.ANNOTATIONS)
                .or(
                    JavaClass.Predicates.resideInAnyPackage(
                        "java.lang",
                        "java.lang.invoke",
                        "java.math",
                        "java.nio.charset",
                        "java.util",
                        "jakarta.validation..",
                        "org.snakeyaml..",
                        "org.yaml.snakeyaml..",
                        "java.util.function",
                        "java.util.regex",
                        "java.util.stream",
                        "org.jspecify.annotations")))
        .check(PRODUCT);
  }

  @Test
  void portableCodeHasNoClockChanceOrReflection() {
    DescribedPredicate<JavaAccess<?>> impure =
        describe(
            "it is impure",
            access ->
                IMPURE
                    .matcher(access.getTargetOwner().getName() + "." + access.getName())
                    .matches());
    noClasses().that(PORTABLE).should().accessTargetWhere(impure).check(PRODUCT);
  }

  @Test
  void onlyTheRegistryOtherKindsAndItsOwnCommandsKnowAKind() {
    assertThat(PRODUCT.stream().flatMap(type -> type.getDirectDependenciesFromSelf().stream()))
        .filteredOn(use -> packageOf(use.getTargetClass()).equals(ONE_KIND))
        .filteredOn(use -> !List.of(ONE_KIND, "kinds").contains(packageOf(use.getOriginClass())))
        .filteredOn(
            use ->
                !isIn(
                    use.getOriginClass(),
                    "cli." + use.getTargetClass().getPackageName().split("\\.")[3]))
        .isEmpty();
  }

  @Test
  void thePageUsesNothingOfOursThatIsNotPortable() {
    assertThat(
            PRODUCT.stream()
                .filter(type -> isIn(type, "web"))
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream()))
        .filteredOn(use -> layerOf(use.getTargetClass()) >= 0 && !isIn(use.getTargetClass(), "web"))
        .isNotEmpty()
        .filteredOn(use -> !PORTABLE.test(use.getTargetClass()))
        .isEmpty();
  }

  /** The constraints of Bean Validation, which the page never runs: a pack has passed them. */
  private static boolean isValidation(JavaClass type) {
    return type.isAnnotation()
        || type.isAssignableTo(ConstraintValidator.class)
        || type.getSimpleName().equals("ConfigTimes");
  }

  private static boolean isIn(JavaClass type, String name) {
    return (type.getPackageName() + ".").startsWith("dev.nerode." + name + ".");
  }

  private static boolean mayUse(JavaClass user, JavaClass used) {
    return layerOf(used) < 0
        || layerOf(used) > layerOf(user)
        || packageOf(used).equals(packageOf(user));
  }

  /** "syntax" for a class of dev.nerode.syntax.jvm, and "" for a class that is not ours. */
  private static String packageOf(JavaClass type) {
    String name = type.getPackageName();
    return name.startsWith("dev.nerode.kind.")
        ? ONE_KIND
        : name.startsWith("dev.nerode.") ? name.split("\\.")[2] : "";
  }

  private static int layerOf(JavaClass type) {
    return layerOf(packageOf(type));
  }

  private static int layerOf(String name) {
    return IntStream.range(0, LAYERS.size())
        .filter(layer -> LAYERS.get(layer).contains(name))
        .findFirst()
        .orElse(-1);
  }
}
