package dev.nerode.export;

import dev.nerode.diagnostic.InputException;
import dev.nerode.syntax.tree.Node;
import dev.nerode.syntax.tree.YamlReader;
import java.util.List;

/**
 * Picks the stage of our job. GitLab refuses a pipeline that does not list a job's stage. It always
 * has {@code .pre} and {@code .post}, but does not run a pipeline whose jobs are all in those.
 */
final class GitlabStage {
  /** Every pipeline takes it, so it serves where the stages cannot be known. */
  static final String ALWAYS_THERE = ".post";

  private static final String USUAL = "test";

  private GitlabStage() {}

  /** The stage for the pipeline with this text. A late one, so that a wrong answer stops little. */
  static String in(String pipeline) {
    try {
      Node.Mapping root = YamlReader.read(pipeline).asMapping("the pipeline");
      List<String> stages = root.get("stages").map(GitlabStage::texts).orElse(List.of());
      // A job's own keys win over the included ones.
      if (root.get("nerode").filter(job -> job.asMapping("the job").has("stage")).isPresent()) {
        return ALWAYS_THERE;
      } else if (stages.isEmpty()) {
        return includesOthers(root) ? ALWAYS_THERE : USUAL;
      }
      List<String> own =
          stages.stream().filter(name -> !List.of(".pre", ".post").contains(name)).toList();
      // In "!reference [.template, stages]" the items are a path, and no stages.
      return own.isEmpty() || own.contains("stages") ? ALWAYS_THERE : own.get(own.size() - 1);
    } catch (InputException beyondOurParser) {
      return ALWAYS_THERE;
    }
  }

  /** Another included file may list the stages. */
  private static boolean includesOthers(Node.Mapping root) {
    return root.get("include").map(Node::asList).orElse(List.of()).stream()
        .anyMatch(
            file -> texts(file).stream().noneMatch(text -> text.endsWith(RepositoryPackage.JOB)));
  }

  /** Every value at any depth: GitLab flattens lists within lists. */
  private static List<String> texts(Node node) {
    if (node instanceof Node.Scalar scalar) {
      return node.isBlank() ? List.of() : List.of(scalar.text());
    }
    List<Node> parts =
        node instanceof Node.Mapping mapping
            ? mapping.entries().stream().map(Node.Entry::value).toList()
            : node.asList();
    return parts.stream().flatMap(part -> texts(part).stream()).toList();
  }
}
