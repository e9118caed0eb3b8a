package io.basesurge.study.sweep;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.basesurge.input.Study;
import io.basesurge.log.JsonText;
import io.basesurge.model.BadInputException;
import io.basesurge.model.Failures;
import io.basesurge.model.Version;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * All that a sweep's figures depend on. A folder keeps it, and a worker is sent it.
 *
 * @param version of Basesurge; in a folder, the one that began it
 * @param policyJars the {@link #digest} of each, in the order in which they are searched for a
 *     class
 * @param study as {@link Study#toJson} gives it
 */
public record Manifest(String version, List<String> policyJars, JsonNode study) {
  /** The version of the folder's layout and records. */
  static final int FORMAT = 1;

  private static final String KIND = "basesurge-sweep";

  public Manifest {
    policyJars = policyJars.stream().distinct().toList();
  }

  public static Manifest of(Study study, List<Path> policyJars) {
    // Once written and read, a number has the type that it has in a stored manifest.
    return new Manifest(
        Version.current(),
        policyJars.stream().map(Manifest::digest).toList(),
        JsonText.tree(JsonText.bytes(study.toJson())));
  }

  /**
   * A jar's SHA-256, in hexadecimal; for a folder of classes, that of its files' names and sums.
   */
  public static String digest(Path jar) {
    try {
      if (!Files.isDirectory(jar)) {
        return new DigestUtils("SHA-256").digestAsHex(jar);
      }
      try (Stream<Path> files = Files.walk(jar, FileVisitOption.FOLLOW_LINKS)) {
        return DigestUtils.sha256Hex(
            files
                .filter(Files::isRegularFile)
                .map(
                    file -> jar.relativize(file).toString().replace('\\', '/') + " " + digest(file))
                .sorted()
                .collect(Collectors.joining()));
      }
    } catch (IOException e) {
      throw new BadInputException("cannot read " + jar + ": " + Failures.reason(e), e);
    }
  }

  public byte[] toBytes() {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("kind", KIND).put("format", FORMAT).put("version", version);
    policyJars.forEach(json.putArray("policy_jars")::add);
    return JsonText.bytes(json.set("study", study));
  }

  /** Reads what {@link #toBytes} wrote. Messages call it {@code origin}. */
  public static Manifest read(byte[] bytes, String origin) {
    String foreign = origin + " is damaged, or was not written by a sweep; choose another folder";
    JsonNode json = JsonText.tree(bytes);
    if (!json.path("kind").asText().equals(KIND) || json.path("format").asInt() < 1) {
      throw new BadInputException(foreign);
    }
    if (json.path("format").asInt() > FORMAT) {
      throw new BadInputException(
          "%s has format %s, but this Basesurge reads up to format %s; use a newer one"
              .formatted(origin, json.path("format").asInt(), FORMAT));
    }
    return new Manifest(
        json.path("version").asText(),
        json.path("policy_jars").valueStream().map(JsonNode::asText).toList(),
        json.path("study"));
  }

  /**
   * What {@code stored} is, if its records cannot stand for this sweep's. Neither its name nor its
   * version counts, nor a key that one version leaves out and another leaves empty.
   */
  Optional<String> difference(Manifest stored) {
    Set<String> keys = new LinkedHashSet<>();
    study.fieldNames().forEachRemaining(keys::add);
    stored.study.fieldNames().forEachRemaining(keys::add);
    List<String> changed =
        keys.stream()
            .filter(key -> !key.equals("name") && !alike(study.path(key), stored.study.path(key)))
            .map(Manifest::part)
            .toList();
    if (!changed.isEmpty()) {
      return Optional.of("another study, which differs in " + String.join(" and ", changed));
    } else if (!policyJars.equals(stored.policyJars)) {
      return Optional.of("this study with other policy jars");
    }
    return Optional.empty();
  }

  private static boolean alike(JsonNode a, JsonNode b) {
    return a.equals(b) || (isBlank(a) && isBlank(b));
  }

  private static boolean isBlank(JsonNode node) {
    return node.isNull() || (!node.isValueNode() && node.isEmpty());
  }

  private static String part(String key) {
    return switch (key) {
      case "axes" -> "its cases";
      case "set" -> "set or --set";
      case "files" -> "a demand file";
      default -> "its " + key;
    };
  }
}
