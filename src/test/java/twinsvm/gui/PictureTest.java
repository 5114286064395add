package twinsvm.gui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import javax.imageio.ImageIO;
import javax.swing.SwingUtilities;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PictureTest {
  private static final String AWKWARD = "<b>a & \"b\" 'c' &amp; ]]> длина 花 𝑥";

  private static Picture chart(String label) {
    XYPlot plot = new XYPlot(null, new NumberAxis(label), new NumberAxis("y"), null);
    return new Picture(Style.chart("Title", "Caption", plot), 600, 300);
  }

  @Test
  void theNameChoosesTheFormat(@TempDir Path folder) throws Exception {
    chart("x").save(folder.resolve("a.PNG"));
    BufferedImage image = ImageIO.read(folder.resolve("a.PNG").toFile());
    assertThat(image.getWidth()).isEqualTo(1200);
    assertThat(image.getHeight()).isEqualTo(600);
    chart("x").save(folder.resolve("a.svg"));
    assertThat(Svg.words(Files.readString(folder.resolve("a.svg")))).contains("Title", "Caption");
    assertThatThrownBy(() -> chart("x").save(folder.resolve("a.jpg")))
        .hasMessageContaining(".png or .svg");
    assertThat(folder.resolve("a.jpg")).doesNotExist();
  }

  @Test
  void textStaysText() throws Exception {
    assertThat(Svg.words(chart(AWKWARD + (char) 1 + "end").svg())).contains(AWKWARD + " end");
  }

  @Test
  void theSameChartGivesTheSameFile() {
    assertThat(chart("x").svg()).isEqualTo(chart("x").svg());
  }

  @Test
  void aPanelDrawsOffTheEventThreadAndStopsWorkThatIsNoLongerWanted() throws Exception {
    CountDownLatch started = new CountDownLatch(1);
    CompletableFuture<Boolean> drawnOnEventThread = new CompletableFuture<>();
    PicturePanel panel = new PicturePanel();
    panel.setSize(200, 100);
    SwingUtilities.invokeAndWait(
        () ->
            panel.show(
                () -> {
                  started.countDown();
                  new CountDownLatch(1).await();
                  return chart("never");
                }));
    assertThat(started.await(60, TimeUnit.SECONDS)).isTrue();
    Picture second =
        new Picture(
            (page, area) -> drawnOnEventThread.complete(SwingUtilities.isEventDispatchThread()),
            1,
            1);
    SwingUtilities.invokeAndWait(() -> panel.show(() -> second));
    assertThat(drawnOnEventThread.get(60, TimeUnit.SECONDS)).isFalse();
  }
}
