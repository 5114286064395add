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
  <object class="java.lang.String" name="notes">Semi-supervised learners at four shares of hidden labels, scored on a test part: compare Percent_correct. Analyse one share at a time. The schemes with -discard are the baselines of the labels alone. Replace the sample data sets by a dozen or more of your own.</object>
  <object class="javax.swing.DefaultListModel" name="datasets">
    <object class="java.io.File" name="0">${WEKA_HOME}/packages/twinSVM/doc/examples/data/clouds.arff</object>
    <object class="java.io.File" name="1">${WEKA_HOME}/packages/twinSVM/doc/examples/data/cross.arff</object>
    <object class="java.io.File" name="2">${WEKA_HOME}/packages/twinSVM/doc/examples/data/moons.arff</object>
    <object class="java.io.File" name="3">${WEKA_HOME}/packages/twinSVM/doc/examples/data/rings.arff</object>
  </object>
  <object primitive="yes" class="int" name="runLower">1</object>
  <object primitive="yes" class="int" name="runUpper">3</object>
  <object class="weka.experiment.RandomSplitResultProducer" name="resultProducer">
    <object array="yes" class="java.lang.String" name="options">
      <object class="java.lang.String" name="0">-P</object>
      <object class="java.lang.String" name="1">75</object>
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
      <object class="java.lang.String" name="1">few-labels-inductive-results.arff</object>
    </object>
    <object class="java.io.File" name="outputFile">few-labels-inductive-results.arff</object>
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
      <object class="java.lang.String" name="parentClass">weka.experiment.RandomSplitResultProducer</object>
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
    <object class="weka.classifiers.meta.HideLabels" name="0">
      <object array="yes" class="java.lang.String" name="options">
        <object class="java.lang.String" name="0">-ratio</object>
        <object class="java.lang.String" name="1">0.25</object>
        <object class="java.lang.String" name="2">-discard</object>
        <object class="java.lang.String" name="3">-W</object>
        <object class="java.lang.String" name="4">weka.classifiers.functions.Logistic -R 0.5</object>
      </object>
    </object>
    <object class="weka.classifiers.meta.HideLabels" name="1">
      <object array="yes" class="java.lang.String" name="options">
        <object class="java.lang.String" name="0">-ratio</object>
        <object class="java.lang.String" name="1">0.25</object>
        <object class="java.lang.String" name="2">-discard</object>
        <object class="java.lang.String" name="3">-W</object>
        <object class="java.lang.String" name="4">weka.classifiers.functions.SMO -N 1 -K weka.classifiers.functions.supportVector.AutoRBFKernel</object>
      </object>
    </object>
    <object class="weka.classifiers.meta.HideLabels" name="2">
      <object array="yes" class="java.lang.String" name="options">
        <object class="java.lang.String" name="0">-ratio</object>
        <object class="java.lang.String" name="1">0.25</object>
        <object class="java.lang.String" name="2">-W</object>
        <object class="java.lang.String" name="3">weka.classifiers.meta.SelfTraining</object>
      </object>
    </object>
    <object class="weka.classifiers.meta.HideLabels" name="3">
      <object array="yes" class="java.lang.String" name="options">
        <object class="java.lang.String" name="0">-ratio</object>
        <object class="java.lang.String" name="1">0.25</object>
        <object class="java.lang.String" name="2">-W</object>
        <object class="java.lang.String" name="3">weka.classifiers.semisupervised.LabelPropagation</object>
      </object>
    </object>
    <object class="weka.classifiers.meta.HideLabels" name="4">
      <object array="yes" class="java.lang.String" name="options">
        <object class="java.lang.String" name="0">-ratio</object>
        <object class="java.lang.String" name="1">0.25</object>
        <object class="java.lang.String" name="2">-W</object>
        <object class="java.lang.String" name="3">weka.classifiers.semisupervised.LabelSpreading</object>
      </object>
    </object>
    <object class="weka.classifiers.meta.HideLabels" name="5">
      <object array="yes" class="java.lang.String" name="options">
        <object class="java.lang.String" name="0">-ratio</object>
        <object class="java.lang.String" name="1">0.25</object>
        <object class="java.lang.String" name="2">-W</object>
        <object class="java.lang.String" name="3">weka.classifiers.meta.Assemble</object>
      </object>
    </object>
    <object class="weka.classifiers.meta.HideLabels" name="6">
      <object array="yes" class="java.lang.String" name="options">
        <object class="java.lang.String" name="0">-ratio</object>
        <object class="java.lang.String" name="1">0.25</object>
        <object class="java.lang.String" name="2">-W</object>
        <object class="java.lang.String" name="3">weka.classifiers.meta.SemiBoost</object>
      </object>
    </object>
    <object class="weka.classifiers.meta.HideLabels" name="7">
      <object array="yes" class="java.lang.String" name="options">
        <object class="java.lang.String" name="0">-ratio</object>
        <object class="java.lang.String" name="1">0.25</object>
        <object class="java.lang.String" name="2">-W</object>
        <object class="java.lang.String" name="3">weka.classifiers.semisupervised.SemiSupervisedGaussianMixture</object>
      </object>
    </object>
    <object class="weka.classifiers.meta.HideLabels" name="8">
      <object array="yes" class="java.lang.String" name="options">
        <object class="java.lang.String" name="0">-ratio</object>
        <object class="java.lang.String" name="1">0.25</object>
        <object class="java.lang.String" name="2">-W</object>
        <object class="java.lang.String" name="3">weka.classifiers.semisupervised.LaplacianSVM -K weka.classifiers.functions.supportVector.AutoRBFKernel</object>
      </object>
    </object>
    <object class="weka.classifiers.meta.HideLabels" name="9">
      <object array="yes" class="java.lang.String" name="options">
        <object class="java.lang.String" name="0">-ratio</object>
        <object class="java.lang.String" name="1">0.25</object>
        <object class="java.lang.String" name="2">-W</object>
        <object class="java.lang.String" name="3">weka.classifiers.meta.TriTraining</object>
      </object>
    </object>
    <object class="weka.classifiers.meta.HideLabels" name="10">
      <object array="yes" class="java.lang.String" name="options">
        <object class="java.lang.String" name="0">-ratio</object>
        <object class="java.lang.String" name="1">0.25</object>
        <object class="java.lang.String" name="2">-W</object>
        <object class="java.lang.String" name="3">weka.classifiers.meta.CoTraining -iterations 10 -growth 12</object>
      </object>
    </object>
    <object class="weka.classifiers.meta.HideLabels" name="11">
      <object array="yes" class="java.lang.String" name="options">
        <object class="java.lang.String" name="0">-ratio</object>
        <object class="java.lang.String" name="1">0.5</object>
        <object class="java.lang.String" name="2">-discard</object>
        <object class="java.lang.String" name="3">-W</object>
        <object class="java.lang.String" name="4">weka.classifiers.functions.Logistic -R 0.5</object>
      </object>
    </object>
    <object class="weka.classifiers.meta.HideLabels" name="12">
      <object array="yes" class="java.lang.String" name="options">
        <object class="java.lang.String" name="0">-ratio</object>
        <object class="java.lang.String" name="1">0.5</object>
        <object class="java.lang.String" name="2">-discard</object>
        <object class="java.lang.String" name="3">-W</object>
        <object class="java.lang.String" name="4">weka.classifiers.functions.SMO -N 1 -K weka.classifiers.functions.supportVector.AutoRBFKernel</object>
      </object>
    </object>
    <object class="weka.classifiers.meta.HideLabels" name="13">
      <object array="yes" class="java.lang.String" name="options">
        <object class="java.lang.String" name="0">-ratio</object>
        <object class="java.lang.String" name="1">0.5</object>
        <object class="java.lang.String" name="2">-W</object>
        <object class="java.lang.String" name="3">weka.classifiers.meta.SelfTraining</object>
      </object>
    </object>
    <object class="weka.classifiers.meta.HideLabels" name="14">
      <object array="yes" class="java.lang.String" name="options">
        <object class="java.lang.String" name="0">-ratio</object>
        <object class="java.lang.String" name="1">0.5</object>
        <object class="java.lang.String" name="2">-W</object>
        <object class="java.lang.String" name="3">weka.classifiers.semisupervised.LabelPropagation</object>
      </object>
    </object>
    <object class="weka.classifiers.meta.HideLabels" name="15">
      <object array="yes" class="java.lang.String" name="options">
        <object class="java.lang.String" name="0">-ratio</object>
        <object class="java.lang.String" name="1">0.5</object>
        <object class="java.lang.String" name="2">-W</object>
        <object class="java.lang.String" name="3">weka.classifiers.semisupervised.LabelSpreading</object>
      </object>
    </object>
    <object class="weka.classifiers.meta.HideLabels" name="16">
      <object array="yes" class="java.lang.String" name="options">
        <object class="java.lang.String" name="0">-ratio</object>
        <object class="java.lang.String" name="1">0.5</object>
        <object class="java.lang.String" name="2">-W</object>
        <object class="java.lang.String" name="3">weka.classifiers.meta.Assemble</object>
      </object>
    </object>
    <object class="weka.classifiers.meta.HideLabels" name="17">
      <object array="yes" class="java.lang.String" name="options">
        <object class="java.lang.String" name="0">-ratio</object>
        <object class="java.lang.String" name="1">0.5</object>
        <object class="java.lang.String" name="2">-W</object>
        <object class="java.lang.String" name="3">weka.classifiers.meta.SemiBoost</object>
      </object>
    </object>
    <object class="weka.classifiers.meta.HideLabels" name="18">
      <object array="yes" class="java.lang.String" name="options">
        <object class="java.lang.String" name="0">-ratio</object>
        <object class="java.lang.String" name="1">0.5</object>
        <object class="java.lang.String" name="2">-W</object>
        <object class="java.lang.String" name="3">weka.classifiers.semisupervised.SemiSupervisedGaussianMixture</object>
      </object>
    </object>
    <object class="weka.classifiers.meta.HideLabels" name="19">
      <object array="yes" class="java.lang.String" name="options">
        <object class="java.lang.String" name="0">-ratio</object>
        <object class="java.lang.String" name="1">0.5</object>
        <object class="java.lang.String" name="2">-W</object>
        <object class="java.lang.String" name="3">weka.classifiers.semisupervised.LaplacianSVM -K weka.classifiers.functions.supportVector.AutoRBFKernel</object>
      </object>
    </object>
    <object class="weka.classifiers.meta.HideLabels" name="20">
      <object array="yes" class="java.lang.String" name="options">
        <object class="java.lang.String" name="0">-ratio</object>
        <object class="java.lang.String" name="1">0.5</object>
        <object class="java.lang.String" name="2">-W</object>
        <object class="java.lang.String" name="3">weka.classifiers.meta.TriTraining</object>
      </object>
    </object>
    <object class="weka.classifiers.meta.HideLabels" name="21">
      <object array="yes" class="java.lang.String" name="options">
        <object class="java.lang.String" name="0">-ratio</object>
        <object class="java.lang.String" name="1">0.5</object>
        <object class="java.lang.String" name="2">-W</object>
        <object class="java.lang.String" name="3">weka.classifiers.meta.CoTraining -iterations 10 -growth 12</object>
      </object>
    </object>
    <object class="weka.classifiers.meta.HideLabels" name="22">
      <object array="yes" class="java.lang.String" name="options">
        <object class="java.lang.String" name="0">-ratio</object>
        <object class="java.lang.String" name="1">0.75</object>
        <object class="java.lang.String" name="2">-discard</object>
        <object class="java.lang.String" name="3">-W</object>
        <object class="java.lang.String" name="4">weka.classifiers.functions.Logistic -R 0.5</object>
      </object>
    </object>
    <object class="weka.classifiers.meta.HideLabels" name="23">
      <object array="yes" class="java.lang.String" name="options">
        <object class="java.lang.String" name="0">-ratio</object>
        <object class="java.lang.String" name="1">0.75</object>
        <object class="java.lang.String" name="2">-discard</object>
        <object class="java.lang.String" name="3">-W</object>
        <object class="java.lang.String" name="4">weka.classifiers.functions.SMO -N 1 -K weka.classifiers.functions.supportVector.AutoRBFKernel</object>
      </object>
    </object>
    <object class="weka.classifiers.meta.HideLabels" name="24">
      <object array="yes" class="java.lang.String" name="options">
        <object class="java.lang.String" name="0">-ratio</object>
        <object class="java.lang.String" name="1">0.75</object>
        <object class="java.lang.String" name="2">-W</object>
        <object class="java.lang.String" name="3">weka.classifiers.meta.SelfTraining</object>
      </object>
    </object>
    <object class="weka.classifiers.meta.HideLabels" name="25">
      <object array="yes" class="java.lang.String" name="options">
        <object class="java.lang.String" name="0">-ratio</object>
        <object class="java.lang.String" name="1">0.75</object>
        <object class="java.lang.String" name="2">-W</object>
        <object class="java.lang.String" name="3">weka.classifiers.semisupervised.LabelPropagation</object>
      </object>
    </object>
    <object class="weka.classifiers.meta.HideLabels" name="26">
      <object array="yes" class="java.lang.String" name="options">
        <object class="java.lang.String" name="0">-ratio</object>
        <object class="java.lang.String" name="1">0.75</object>
        <object class="java.lang.String" name="2">-W</object>
        <object class="java.lang.String" name="3">weka.classifiers.semisupervised.LabelSpreading</object>
      </object>
    </object>
    <object class="weka.classifiers.meta.HideLabels" name="27">
      <object array="yes" class="java.lang.String" name="options">
        <object class="java.lang.String" name="0">-ratio</object>
        <object class="java.lang.String" name="1">0.75</object>
        <object class="java.lang.String" name="2">-W</object>
        <object class="java.lang.String" name="3">weka.classifiers.meta.Assemble</object>
      </object>
    </object>
    <object class="weka.classifiers.meta.HideLabels" name="28">
      <object array="yes" class="java.lang.String" name="options">
        <object class="java.lang.String" name="0">-ratio</object>
        <object class="java.lang.String" name="1">0.75</object>
        <object class="java.lang.String" name="2">-W</object>
        <object class="java.lang.String" name="3">weka.classifiers.meta.SemiBoost</object>
      </object>
    </object>
    <object class="weka.classifiers.meta.HideLabels" name="29">
      <object array="yes" class="java.lang.String" name="options">
        <object class="java.lang.String" name="0">-ratio</object>
        <object class="java.lang.String" name="1">0.75</object>
        <object class="java.lang.String" name="2">-W</object>
        <object class="java.lang.String" name="3">weka.classifiers.semisupervised.SemiSupervisedGaussianMixture</object>
      </object>
    </object>
    <object class="weka.classifiers.meta.HideLabels" name="30">
      <object array="yes" class="java.lang.String" name="options">
        <object class="java.lang.String" name="0">-ratio</object>
        <object class="java.lang.String" name="1">0.75</object>
        <object class="java.lang.String" name="2">-W</object>
        <object class="java.lang.String" name="3">weka.classifiers.semisupervised.LaplacianSVM -K weka.classifiers.functions.supportVector.AutoRBFKernel</object>
      </object>
    </object>
    <object class="weka.classifiers.meta.HideLabels" name="31">
      <object array="yes" class="java.lang.String" name="options">
        <object class="java.lang.String" name="0">-ratio</object>
        <object class="java.lang.String" name="1">0.75</object>
        <object class="java.lang.String" name="2">-W</object>
        <object class="java.lang.String" name="3">weka.classifiers.meta.TriTraining</object>
      </object>
    </object>
    <object class="weka.classifiers.meta.HideLabels" name="32">
      <object array="yes" class="java.lang.String" name="options">
        <object class="java.lang.String" name="0">-ratio</object>
        <object class="java.lang.String" name="1">0.75</object>
        <object class="java.lang.String" name="2">-W</object>
        <object class="java.lang.String" name="3">weka.classifiers.meta.CoTraining -iterations 10 -growth 12</object>
      </object>
    </object>
    <object class="weka.classifiers.meta.HideLabels" name="33">
      <object array="yes" class="java.lang.String" name="options">
        <object class="java.lang.String" name="0">-ratio</object>
        <object class="java.lang.String" name="1">0.9</object>
        <object class="java.lang.String" name="2">-discard</object>
        <object class="java.lang.String" name="3">-W</object>
        <object class="java.lang.String" name="4">weka.classifiers.functions.Logistic -R 0.5</object>
      </object>
    </object>
    <object class="weka.classifiers.meta.HideLabels" name="34">
      <object array="yes" class="java.lang.String" name="options">
        <object class="java.lang.String" name="0">-ratio</object>
        <object class="java.lang.String" name="1">0.9</object>
        <object class="java.lang.String" name="2">-discard</object>
        <object class="java.lang.String" name="3">-W</object>
        <object class="java.lang.String" name="4">weka.classifiers.functions.SMO -N 1 -K weka.classifiers.functions.supportVector.AutoRBFKernel</object>
      </object>
    </object>
    <object class="weka.classifiers.meta.HideLabels" name="35">
      <object array="yes" class="java.lang.String" name="options">
        <object class="java.lang.String" name="0">-ratio</object>
        <object class="java.lang.String" name="1">0.9</object>
        <object class="java.lang.String" name="2">-W</object>
        <object class="java.lang.String" name="3">weka.classifiers.meta.SelfTraining</object>
      </object>
    </object>
    <object class="weka.classifiers.meta.HideLabels" name="36">
      <object array="yes" class="java.lang.String" name="options">
        <object class="java.lang.String" name="0">-ratio</object>
        <object class="java.lang.String" name="1">0.9</object>
        <object class="java.lang.String" name="2">-W</object>
        <object class="java.lang.String" name="3">weka.classifiers.semisupervised.LabelPropagation</object>
      </object>
    </object>
    <object class="weka.classifiers.meta.HideLabels" name="37">
      <object array="yes" class="java.lang.String" name="options">
        <object class="java.lang.String" name="0">-ratio</object>
        <object class="java.lang.String" name="1">0.9</object>
        <object class="java.lang.String" name="2">-W</object>
        <object class="java.lang.String" name="3">weka.classifiers.semisupervised.LabelSpreading</object>
      </object>
    </object>
    <object class="weka.classifiers.meta.HideLabels" name="38">
      <object array="yes" class="java.lang.String" name="options">
        <object class="java.lang.String" name="0">-ratio</object>
        <object class="java.lang.String" name="1">0.9</object>
        <object class="java.lang.String" name="2">-W</object>
        <object class="java.lang.String" name="3">weka.classifiers.meta.Assemble</object>
      </object>
    </object>
    <object class="weka.classifiers.meta.HideLabels" name="39">
      <object array="yes" class="java.lang.String" name="options">
        <object class="java.lang.String" name="0">-ratio</object>
        <object class="java.lang.String" name="1">0.9</object>
        <object class="java.lang.String" name="2">-W</object>
        <object class="java.lang.String" name="3">weka.classifiers.meta.SemiBoost</object>
      </object>
    </object>
    <object class="weka.classifiers.meta.HideLabels" name="40">
      <object array="yes" class="java.lang.String" name="options">
        <object class="java.lang.String" name="0">-ratio</object>
        <object class="java.lang.String" name="1">0.9</object>
        <object class="java.lang.String" name="2">-W</object>
        <object class="java.lang.String" name="3">weka.classifiers.semisupervised.SemiSupervisedGaussianMixture</object>
      </object>
    </object>
    <object class="weka.classifiers.meta.HideLabels" name="41">
      <object array="yes" class="java.lang.String" name="options">
        <object class="java.lang.String" name="0">-ratio</object>
        <object class="java.lang.String" name="1">0.9</object>
        <object class="java.lang.String" name="2">-W</object>
        <object class="java.lang.String" name="3">weka.classifiers.semisupervised.LaplacianSVM -K weka.classifiers.functions.supportVector.AutoRBFKernel</object>
      </object>
    </object>
    <object class="weka.classifiers.meta.HideLabels" name="42">
      <object array="yes" class="java.lang.String" name="options">
        <object class="java.lang.String" name="0">-ratio</object>
        <object class="java.lang.String" name="1">0.9</object>
        <object class="java.lang.String" name="2">-W</object>
        <object class="java.lang.String" name="3">weka.classifiers.meta.TriTraining</object>
      </object>
    </object>
    <object class="weka.classifiers.meta.HideLabels" name="43">
      <object array="yes" class="java.lang.String" name="options">
        <object class="java.lang.String" name="0">-ratio</object>
        <object class="java.lang.String" name="1">0.9</object>
        <object class="java.lang.String" name="2">-W</object>
        <object class="java.lang.String" name="3">weka.classifiers.meta.CoTraining -iterations 10 -growth 12</object>
      </object>
    </object>
  </object>
</object>
