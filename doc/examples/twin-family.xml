<?xml version="1.0" encoding="utf-8"?>

<!DOCTYPE object
[
   <!ELEMENT object (#PCDATA|object)*>
   <!ATTLIST object name      CDATA #REQUIRED>
   <!ATTLIST object class     CDATA #REQUIRED>
   <!ATTLIST object primitive CDATA "no">
   <!ATTLIST object array     CDATA "no">   <!-- the dimensions of the array; no=0, yes=1 -->
   <!ATTLIST object null      CDATA "no">
   <!ATTLIST object version   CDATA "3.8.6">
]
>
<object class="weka.experiment.Experiment" name="__root__">
  <object class="java.lang.String" name="notes">Ten twin SVMs beside SMO, all with the same RBF kernel on standardised attributes. Replace the sample data sets by a dozen or more of your own.</object>
  <object class="javax.swing.DefaultListModel" name="datasets">
    <object class="java.io.File" name="0">${WEKA_HOME}/packages/twinSVM/doc/examples/data/clouds.arff</object>
    <object class="java.io.File" name="1">${WEKA_HOME}/packages/twinSVM/doc/examples/data/cross.arff</object>
    <object class="java.io.File" name="2">${WEKA_HOME}/packages/twinSVM/doc/examples/data/moons.arff</object>
    <object class="java.io.File" name="3">${WEKA_HOME}/packages/twinSVM/doc/examples/data/rings.arff</object>
  </object>
  <object primitive="yes" class="int" name="runLower">1</object>
  <object primitive="yes" class="int" name="runUpper">1</object>
  <object class="weka.experiment.CrossValidationResultProducer" name="resultProducer">
    <object array="yes" class="java.lang.String" name="options">
      <object class="java.lang.String" name="0">-X</object>
      <object class="java.lang.String" name="1">5</object>
      <object class="java.lang.String" name="2">-W</object>
      <object class="java.lang.String" name="3">weka.experiment.ClassifierSplitEvaluator</object>
      <object class="java.lang.String" name="4">--</object>
      <object class="java.lang.String" name="5">-W</object>
      <object class="java.lang.String" name="6">weka.classifiers.rules.ZeroR</object>
      <object class="java.lang.String" name="7">-no-size</object>
    </object>
  </object>
  <object class="weka.experiment.InstancesResultListener" name="resultListener">
    <object array="yes" class="java.lang.String" name="options">
      <object class="java.lang.String" name="0">-O</object>
      <object class="java.lang.String" name="1">twin-family-results.arff</object>
    </object>
    <object class="java.io.File" name="outputFile">twin-family-results.arff</object>
  </object>
  <object primitive="yes" class="boolean" name="advanceDataSetFirst">true</object>
  <object primitive="yes" class="boolean" name="usePropertyIterator">true</object>
  <object array="yes" class="weka.experiment.PropertyNode" name="propertyPath">
    <object class="weka.experiment.PropertyNode" name="0">
      <object class="weka.experiment.ClassifierSplitEvaluator" name="value">
        <object array="yes" class="java.lang.String" name="options">
          <object class="java.lang.String" name="0">-W</object>
          <object class="java.lang.String" name="1">weka.classifiers.rules.ZeroR</object>
          <object class="java.lang.String" name="2">-no-size</object>
        </object>
      </object>
      <object class="java.lang.String" name="parentClass">weka.experiment.CrossValidationResultProducer</object>
      <object class="java.lang.String" name="property">splitEvaluator</object>
    </object>
    <object class="weka.experiment.PropertyNode" name="1">
      <object class="weka.classifiers.rules.ZeroR" name="value">
      </object>
      <object class="java.lang.String" name="parentClass">weka.experiment.ClassifierSplitEvaluator</object>
      <object class="java.lang.String" name="property">classifier</object>
    </object>
  </object>
  <object array="yes" class="weka.classifiers.Classifier" name="propertyArray">
    <object class="weka.classifiers.twin.LargeScalePinballTwinSVM" name="0">
      <object array="yes" class="java.lang.String" name="options">
        <object class="java.lang.String" name="0">-K</object>
        <object class="java.lang.String" name="1">weka.classifiers.functions.supportVector.AutoRBFKernel</object>
      </object>
    </object>
    <object class="weka.classifiers.twin.TwinSVM" name="1">
      <object array="yes" class="java.lang.String" name="options">
        <object class="java.lang.String" name="0">-K</object>
        <object class="java.lang.String" name="1">weka.classifiers.functions.supportVector.AutoRBFKernel</object>
      </object>
    </object>
    <object class="weka.classifiers.twin.TwinBoundedSVM" name="2">
      <object array="yes" class="java.lang.String" name="options">
        <object class="java.lang.String" name="0">-K</object>
        <object class="java.lang.String" name="1">weka.classifiers.functions.supportVector.AutoRBFKernel</object>
      </object>
    </object>
    <object class="weka.classifiers.twin.PinballTwinSVM" name="3">
      <object array="yes" class="java.lang.String" name="options">
        <object class="java.lang.String" name="0">-K</object>
        <object class="java.lang.String" name="1">weka.classifiers.functions.supportVector.AutoRBFKernel</object>
      </object>
    </object>
    <object class="weka.classifiers.twin.GeneralizedPinballTwinSVM" name="4">
      <object array="yes" class="java.lang.String" name="options">
        <object class="java.lang.String" name="0">-K</object>
        <object class="java.lang.String" name="1">weka.classifiers.functions.supportVector.AutoRBFKernel</object>
      </object>
    </object>
    <object class="weka.classifiers.twin.LeastSquaresTwinSVM" name="5">
      <object array="yes" class="java.lang.String" name="options">
        <object class="java.lang.String" name="0">-K</object>
        <object class="java.lang.String" name="1">weka.classifiers.functions.supportVector.AutoRBFKernel</object>
      </object>
    </object>
    <object class="weka.classifiers.twin.LargeScaleFuzzyTwinSVM" name="6">
      <object array="yes" class="java.lang.String" name="options">
        <object class="java.lang.String" name="0">-K</object>
        <object class="java.lang.String" name="1">weka.classifiers.functions.supportVector.AutoRBFKernel</object>
      </object>
    </object>
    <object class="weka.classifiers.twin.TwinParametricSVM" name="7">
      <object array="yes" class="java.lang.String" name="options">
        <object class="java.lang.String" name="0">-K</object>
        <object class="java.lang.String" name="1">weka.classifiers.functions.supportVector.AutoRBFKernel</object>
      </object>
    </object>
    <object class="weka.classifiers.twin.ProjectionTwinSVM" name="8">
      <object array="yes" class="java.lang.String" name="options">
        <object class="java.lang.String" name="0">-K</object>
        <object class="java.lang.String" name="1">weka.classifiers.functions.supportVector.AutoRBFKernel</object>
      </object>
    </object>
    <object class="weka.classifiers.twin.LinexTwinSVM" name="9">
      <object array="yes" class="java.lang.String" name="options">
        <object class="java.lang.String" name="0">-K</object>
        <object class="java.lang.String" name="1">weka.classifiers.functions.supportVector.AutoRBFKernel</object>
      </object>
    </object>
    <object class="weka.classifiers.functions.SMO" name="10">
      <object array="yes" class="java.lang.String" name="options">
        <object class="java.lang.String" name="0">-N</object>
        <object class="java.lang.String" name="1">1</object>
        <object class="java.lang.String" name="2">-K</object>
        <object class="java.lang.String" name="3">weka.classifiers.functions.supportVector.AutoRBFKernel</object>
      </object>
    </object>
  </object>
</object>
