package twinsvm.testing;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.rmi.server.RMISocketFactory;
import weka.experiment.RemoteEngine;

/** Starts Weka's RemoteEngine on 127.0.0.1 alone. Left to itself, it listens on every address. */
public final class LoopbackEngine extends RMISocketFactory {

  public static void main(String[] args) throws IOException {
    RMISocketFactory.setSocketFactory(new LoopbackEngine());
    RemoteEngine.main(args);
  }

  @Override
  public Socket createSocket(String host, int port) throws IOException {
    return new Socket(InetAddress.getByName("127.0.0.1"), port);
  }

  @Override
  public ServerSocket createServerSocket(int port) throws IOException {
    return new ServerSocket(port, 0, InetAddress.getByName("127.0.0.1"));
  }
}
