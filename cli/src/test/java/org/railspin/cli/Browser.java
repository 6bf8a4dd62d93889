package org.railspin.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The installed Chromium, headless, driven by the installed chromedriver over W3C WebDriver. */
final class Browser {
  private static final Duration PATIENCE = Duration.ofMinutes(2);
  private static final List<String> FLAGS =
      List.of(
          "--headless",
          "--disable-gpu",
          "--disable-quic",
          "--disable-dev-shm-usage",
          "--no-first-run",
          "--disable-background-networking",
          "--disable-component-update",
          "--disable-sync",
          "--host-resolver-rules=MAP * ~NOTFOUND",
          "--force-prefers-reduced-motion");

  private final ObjectMapper mapper = new ObjectMapper();
  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Process driver;
  private String address = "";

  /** Starts both, with their files in a folder. */
  Browser(Path folder) throws IOException, InterruptedException {
    Path chromium = Shell.needs("chromium", "chromium");
    Path log = folder.resolve("chromedriver.log");
    driver =
        new ProcessBuilder(Shell.needs("chromedriver", "chromium-driver").toString(), "--port=0")
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    List<String> flags = new ArrayList<>(FLAGS);
    flags.add("--user-data-dir=" + folder.resolve("profile"));
    if ("root".equals(System.getProperty("user.name"))) {
      flags.add("--no-sandbox");
    }
    var wanted =
        Map.of(
            "goog:chromeOptions", Map.of("binary", chromium.toString(), "args", flags),
            "goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"),
            "timeouts", Map.of("script", PATIENCE.toMillis()));
    try {
      address = "http://127.0.0.1:" + port(log) + "/session";
      JsonNode session = post("", Map.of("capabilities", Map.of("alwaysMatch", wanted)));
      address += "/" + session.get("sessionId").asText();
    } catch (IOException | AssertionError failure) {
      stop();
      throw failure;
    }
  }

  /** Opens a file on a screen of this width, and forgets what earlier pages logged. */
  void open(Path file, int width) throws IOException, InterruptedException {
    var screen = Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false);
    post("/url", Map.of("url", "about:blank"));
    post(
        "/goog/cdp/execute", Map.of("cmd", "Emulation.setDeviceMetricsOverride", "params", screen));
    console();
    requests();
    post("/url", Map.of("url", file.toUri().toString()));
  }

  /** The value of an expression, once the page has been drawn. */
  JsonNode evaluate(String expression) throws IOException, InterruptedException {
    String script = "await new Promise(requestAnimationFrame); return (" + expression + ");";
    return post("/execute/sync", Map.of("script", script, "args", List.of()));
  }

  /** Presses the mouse in an element and lets go, so many pixels to the right of its middle. */
  void drag(String selector, int from, int to) throws IOException, InterruptedException {
    JsonNode element =
        evaluate(
            "(it => (it.scrollIntoView({block: 'center'}), it))(document.querySelector(`%s`))"
                .formatted(selector));
    var steps =
        List.of(
            Map.of("type", "pointerMove", "origin", element, "x", from, "y", 0),
            Map.of("type", "pointerDown", "button", 0),
            Map.of("type", "pointerMove", "origin", element, "x", to, "y", 0),
            Map.of("type", "pointerUp", "button", 0));
    post(
        "/actions",
        Map.of("actions", List.of(Map.of("type", "pointer", "id", "mouse", "actions", steps))));
  }

  void click(String selector) throws IOException, InterruptedException {
    drag(selector, 0, 0);
  }

  /** Prints the page, as Base64 of a PDF. */
  String print() throws IOException, InterruptedException {
    return post("/print", Map.of()).asText();
  }

  /** What the page has written to the console, errors included, since this was last asked. */
  List<String> console() throws IOException, InterruptedException {
    return post("/se/log", Map.of("type", "browser")).findValuesAsText("message");
  }

  /** The addresses that the page has asked for since this was last asked, data: apart. */
  List<String> requests() throws IOException, InterruptedException {
    List<String> addresses = new ArrayList<>();
    for (String entry :
        post("/se/log", Map.of("type", "performance")).findValuesAsText("message")) {
      JsonNode event = mapper.readTree(entry).get("message");
      if (event.get("method").asText().equals("Network.requestWillBeSent")) {
        addresses.add(event.at("/params/request/url").asText());
      }
    }
    addresses.removeIf(each -> each.startsWith("data:"));
    return addresses;
  }

  void quit() throws IOException, InterruptedException {
    try {
      send(HttpRequest.newBuilder(URI.create(address)).DELETE());
    } finally {
      stop();
    }
  }

  private void stop() throws InterruptedException {
    driver.descendants().forEach(ProcessHandle::destroyForcibly);
    driver.destroyForcibly().waitFor();
  }

  private String port(Path log) throws IOException, InterruptedException {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (driver.isAlive() && System.nanoTime() < deadline) {
      Matcher started =
          Pattern.compile("successfully on port (\\d+)\\.").matcher(Files.readString(log));
      if (started.find()) {
        return started.group(1);
      }
      Thread.sleep(50);
    }
    throw new IOException("chromedriver did not start: " + Files.readString(log));
  }

  private JsonNode post(String path, Object body) throws IOException, InterruptedException {
    var json = HttpRequest.BodyPublishers.ofString(mapper.writeValueAsString(body), UTF_8);
    return send(HttpRequest.newBuilder(URI.create(address + path)).POST(json));
  }

  private JsonNode send(HttpRequest.Builder request) throws IOException, InterruptedException {
    HttpResponse<String> answer =
        client.send(request.timeout(PATIENCE).build(), HttpResponse.BodyHandlers.ofString());
    assertThat(answer.statusCode()).as(answer.body()).isEqualTo(200);
    return mapper.readTree(answer.body()).get("value");
  }
}
