package twinsvm.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.ml.util.DefaultParamsReader;
import org.apache.spark.ml.util.DefaultParamsWriter;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.sql.SparkSession;
import weka.classifiers.Classifier;
import weka.core.Instances;
import weka.core.SerializationHelper;

/** A saved {@link TwinSVMModel}: Spark's usual metadata, beside an ordinary Weka model file. */
final class ModelFolder {
  private static final String WEKA_MODEL = "weka.model";

  private ModelFolder() {}

  /** The session's settings count beside those of the context, as for Spark's own models. */
  private static FileSystem fileSystem(Path file, SparkSession session) throws IOException {
    return file.getFileSystem(session.sessionState().newHadoopConf());
  }

  /** Saves a model. */
  static final class Writer extends DefaultParamsWriter {
    private final TwinSVMModel model;

    Writer(TwinSVMModel model) {
      super(model);
      this.model = model;
    }

    @Override
    public void saveImpl(String folder) {
      super.saveImpl(folder);
      Path file = new Path(folder, WEKA_MODEL);
      try (OutputStream out = fileSystem(file, sparkSession()).create(file)) {
        SerializationHelper.writeAll(out, model.wekaObjects());
      } catch (Exception e) {
        throw new IllegalStateException("Cannot write '" + file + "': " + e.getMessage(), e);
      }
    }
  }

  /** Loads a model. */
  static final class Reader extends MLReader<TwinSVMModel> {
    @Override
    public TwinSVMModel load(String folder) {
      TwinSVMModel model =
          new DefaultParamsReader<TwinSVMModel>().session(sparkSession()).load(folder);
      Path file = new Path(folder, WEKA_MODEL);
      try (InputStream in = fileSystem(file, sparkSession()).open(file)) {
        Object[] saved = SerializationHelper.readAll(in);
        return model.holding((Classifier) saved[0], (Instances) saved[1]);
      } catch (Exception e) {
        throw new IllegalStateException("Cannot read '" + file + "': " + e.getMessage(), e);
      }
    }
  }
}
