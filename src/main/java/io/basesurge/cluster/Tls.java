package io.basesurge.cluster;

import akka.remote.artery.tcp.SSLEngineProvider;
import io.basesurge.model.BadInputException;
import io.basesurge.model.Failures;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.UnrecoverableKeyException;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSession;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import org.jspecify.annotations.Nullable;
import scala.Option;

/**
 * A machine's key and certificate. It trusts only the authority at the end of its own chain, and
 * the password never enters Akka's settings.
 */
public final class Tls implements SSLEngineProvider {
  public static final String PASSWORD_VARIABLE = "BASESURGE_TLS_PASSWORD";

  private static final String PROTOCOL = "TLSv1.3";
  private static final Integer DNS_NAME = 2;
  private static final Integer IP_ADDRESS = 7;

  private final Path file;
  private final SSLContext context;
  private final List<String> names;

  private Tls(Path file, SSLContext context, List<String> names) {
    this.file = file;
    this.context = context;
    this.names = names;
  }

  /** Reads a PKCS #12 key store that holds one key. */
  public static Tls read(Path file, @Nullable String password) {
    if (password == null) {
      throw new BadInputException(
          "--tls needs the key store's password in the environment variable " + PASSWORD_VARIABLE);
    }
    try (InputStream in = Files.newInputStream(file)) {
      KeyStore store = KeyStore.getInstance("PKCS12");
      load(store, in, password, file);
      X509Certificate[] chain = chain(store, file);
      KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
      keys.init(store, password.toCharArray());
      SSLContext context = SSLContext.getInstance(PROTOCOL);
      context.init(keys.getKeyManagers(), trust(chain).getTrustManagers(), null);
      return new Tls(file, context, names(chain[0], file));
    } catch (IOException e) {
      throw new BadInputException("cannot read " + file + ": " + Failures.reason(e), e);
    } catch (GeneralSecurityException e) {
      throw new BadInputException(file + ": the certificate cannot be used: " + e.getMessage(), e);
    }
  }

  private static void load(KeyStore store, InputStream in, String password, Path file)
      throws GeneralSecurityException {
    try {
      store.load(in, password.toCharArray());
    } catch (IOException e) {
      throw new BadInputException(
          e.getCause() instanceof UnrecoverableKeyException
              ? file + ": the password in " + PASSWORD_VARIABLE + " is wrong"
              : file + " is not a PKCS #12 key store; see docs/cluster.md",
          e);
    }
  }

  private static X509Certificate[] chain(KeyStore store, Path file)
      throws GeneralSecurityException {
    List<Certificate[]> chains = new ArrayList<>();
    for (String alias : Collections.list(store.aliases())) {
      if (store.entryInstanceOf(alias, KeyStore.PrivateKeyEntry.class)) {
        chains.add(store.getCertificateChain(alias));
      }
    }
    if (chains.size() != 1) {
      throw new BadInputException(
          file + " holds " + chains.size() + " keys, but must hold this machine's alone");
    }
    return Stream.of(chains.get(0))
        .map(X509Certificate.class::cast)
        .toArray(X509Certificate[]::new);
  }

  /** Also puts the chain to the test that the other nodes will, as both client and server. */
  private static TrustManagerFactory trust(X509Certificate[] chain)
      throws GeneralSecurityException, IOException {
    if (chain[0].getNotAfter().toInstant().isBefore(Instant.now())) {
      throw new CertificateException("it expired at " + chain[0].getNotAfter().toInstant());
    }
    KeyStore authority = KeyStore.getInstance("PKCS12");
    authority.load(null, null);
    authority.setCertificateEntry("authority", chain[chain.length - 1]);
    TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
    trust.init(authority);
    X509TrustManager judge = (X509TrustManager) trust.getTrustManagers()[0];
    judge.checkClientTrusted(chain, "UNKNOWN");
    judge.checkServerTrusted(chain, "UNKNOWN");
    return trust;
  }

  private static List<String> names(X509Certificate certificate, Path file)
      throws GeneralSecurityException {
    Collection<List<?>> all = certificate.getSubjectAlternativeNames();
    List<String> names =
        Stream.ofNullable(all)
            .flatMap(Collection::stream)
            .filter(name -> DNS_NAME.equals(name.get(0)) || IP_ADDRESS.equals(name.get(0)))
            .map(name -> name.get(1).toString().toLowerCase(Locale.ROOT))
            .map(name -> name.contains(":") ? "[" + name + "]" : name)
            .toList();
    if (names.isEmpty()) {
      throw new BadInputException(
          file
              + ": the certificate names no host; make it with -ext san=dns:NAME or san=ip:ADDRESS");
    }
    return names;
  }

  String firstName() {
    return names.get(0);
  }

  /** Otherwise every other node would hang up on this one, and tell only its own log. */
  void requireName(String host) {
    if (names.stream().noneMatch(name -> covers(name, host))) {
      throw new BadInputException(
          "%s is made out to %s, not to %s, where this machine is to listen"
              .formatted(file, String.join(" and ", names), host));
    }
  }

  private static boolean covers(String name, String host) {
    if (name.startsWith("[") && host.startsWith("[")) {
      try {
        return InetAddress.getByName(name).equals(InetAddress.getByName(host));
      } catch (UnknownHostException e) {
        return false;
      }
    }
    return name.equals(host) || name.equals(host.replaceFirst("^[^.]+", "*"));
  }

  SSLContext context() {
    return context;
  }

  /** Each side shows a certificate, and that of the side called must name the host called. */
  SSLParameters parameters(boolean calling) {
    SSLParameters parameters = context.getDefaultSSLParameters();
    parameters.setProtocols(new String[] {PROTOCOL});
    if (calling) {
      parameters.setEndpointIdentificationAlgorithm("HTTPS");
    } else {
      parameters.setNeedClientAuth(true);
    }
    return parameters;
  }

  @Override
  public SSLEngine createServerSSLEngine(String host, int port) {
    return engine(host, port, false);
  }

  @Override
  public SSLEngine createClientSSLEngine(String host, int port) {
    return engine(host, port, true);
  }

  private SSLEngine engine(String host, int port, boolean calling) {
    SSLEngine engine = context.createSSLEngine(host, port);
    engine.setUseClientMode(calling);
    engine.setSSLParameters(parameters(calling));
    return engine;
  }

  // The handshake has made every check by the time Akka asks these two.
  @Override
  public Option<Throwable> verifyClientSession(String host, SSLSession session) {
    return Option.empty();
  }

  @Override
  public Option<Throwable> verifyServerSession(String host, SSLSession session) {
    return Option.empty();
  }
}
