<?xml version="1.0" encoding="utf-8"?>

<!DOCTYPE object
[
   <!ELEMENT object (#PCDATA|object)*>
   <!ATTLIST object name      CDATA #REQUIRED>
   <!ATTLIST object class     CDATA #REQUIRED>
   <!ATTLIST object primitive CDATA "no">
   <!ATTLIST object array     CDATA "no">   <!-- the dimensions of the array; no=0, yes=1 -->
   <!ATTLIST object null      CDATA "no">
   <!ATTLIST object version   CDATA "3.8.8-SNAPSHOT">
]
>

<object class="weka.experiment.Experiment" name="__root__" version="3.8.8-SNAPSHOT">
   <object array="yes" class="weka.classifiers.Classifier" name="propertyArray">
      <object class="weka.classifiers.twin.TwinSVM" name="0">
         <object class="boolean" name="debug" primitive="yes">false</object>
         <object array="yes" class="java.lang.String" name="options">
            <object class="java.lang.String" name="0">-c1</object>
            <object class="java.lang.String" name="1">0.5</object>
            <object class="java.lang.String" name="2">-c2</object>
            <object class="java.lang.String" name="3">1.0</object>
            <object class="java.lang.String" name="4">-c3</object>
            <object class="java.lang.String" name="5">0.01</object>
            <object class="java.lang.String" name="6">-c4</object>
            <object class="java.lang.String" name="7">0.01</object>
            <object class="java.lang.String" name="8">-K</object>
            <object class="java.lang.String" name="9">weka.classifiers.functions.supportVector.AutoRBFKernel -C 250007 -M 2.0</object>
            <object class="java.lang.String" name="10">-N</object>
            <object class="java.lang.String" name="11">0</object>
            <object class="java.lang.String" name="12">-multiclass</object>
            <object class="java.lang.String" name="13">one-vs-rest</object>
            <object class="java.lang.String" name="14">-landmarks</object>
            <object class="java.lang.String" name="15">-1</object>
            <object class="java.lang.String" name="16">-tolerance</object>
            <object class="java.lang.String" name="17">0.0</object>
            <object class="java.lang.String" name="18">-S</object>
            <object class="java.lang.String" name="19">1</object>
            <object class="java.lang.String" name="20">-num-slots</object>
            <object class="java.lang.String" name="21">0</object>
            <object class="java.lang.String" name="22">-calibration-folds</object>
            <object class="java.lang.String" name="23">0</object>
         </object>
      </object>
      <object class="weka.classifiers.meta.HideLabels" name="1">
         <object class="boolean" name="debug" primitive="yes">false</object>
         <object array="yes" class="java.lang.String" name="options">
            <object class="java.lang.String" name="0">-ratio</object>
            <object class="java.lang.String" name="1">0.6</object>
            <object class="java.lang.String" name="2">-discard</object>
            <object class="java.lang.String" name="3">-W</object>
            <object class="java.lang.String" name="4">weka.classifiers.functions.Logistic</object>
            <object class="java.lang.String" name="5">-S</object>
            <object class="java.lang.String" name="6">3</object>
            <object class="java.lang.String" name="7">--</object>
            <object class="java.lang.String" name="8">-R</object>
            <object class="java.lang.String" name="9">1.0E-8</object>
            <object class="java.lang.String" name="10">-M</object>
            <object class="java.lang.String" name="11">-1</object>
            <object class="java.lang.String" name="12">-num-decimal-places</object>
            <object class="java.lang.String" name="13">4</object>
         </object>
      </object>
      <object class="weka.classifiers.meta.HideLabels" name="2">
         <object class="boolean" name="debug" primitive="yes">false</object>
         <object array="yes" class="java.lang.String" name="options">
            <object class="java.lang.String" name="0">-ratio</object>
            <object class="java.lang.String" name="1">0.6</object>
            <object class="java.lang.String" name="2">-W</object>
            <object class="java.lang.String" name="3">weka.classifiers.meta.SelfTraining</object>
            <object class="java.lang.String" name="4">-S</object>
            <object class="java.lang.String" name="5">3</object>
            <object class="java.lang.String" name="6">--</object>
            <object class="java.lang.String" name="7">-tau</object>
            <object class="java.lang.String" name="8">0.8</object>
            <object class="java.lang.String" name="9">-iterations</object>
            <object class="java.lang.String" name="10">10</object>
            <object class="java.lang.String" name="11">-W</object>
            <object class="java.lang.String" name="12">weka.classifiers.bayes.NaiveBayes</object>
         </object>
      </object>
      <object class="weka.classifiers.meta.HideLabels" name="3">
         <object class="boolean" name="debug" primitive="yes">false</object>
         <object array="yes" class="java.lang.String" name="options">
            <object class="java.lang.String" name="0">-ratio</object>
            <object class="java.lang.String" name="1">0.6</object>
            <object class="java.lang.String" name="2">-W</object>
            <object class="java.lang.String" name="3">weka.classifiers.semisupervised.LabelPropagation</object>
            <object class="java.lang.String" name="4">-S</object>
            <object class="java.lang.String" name="5">3</object>
            <object class="java.lang.String" name="6">--</object>
            <object class="java.lang.String" name="7">-neighbours</object>
            <object class="java.lang.String" name="8">0</object>
            <object class="java.lang.String" name="9">-sigma</object>
            <object class="java.lang.String" name="10">0.0</object>
            <object class="java.lang.String" name="11">-N</object>
            <object class="java.lang.String" name="12">2</object>
            <object class="java.lang.String" name="13">-S</object>
            <object class="java.lang.String" name="14">1</object>
            <object class="java.lang.String" name="15">-num-slots</object>
            <object class="java.lang.String" name="16">0</object>
         </object>
      </object>
      <object class="weka.classifiers.meta.HideLabels" name="4">
         <object class="boolean" name="debug" primitive="yes">false</object>
         <object array="yes" class="java.lang.String" name="options">
            <object class="java.lang.String" name="0">-ratio</object>
            <object class="java.lang.String" name="1">0.6</object>
            <object class="java.lang.String" name="2">-W</object>
            <object class="java.lang.String" name="3">weka.classifiers.semisupervised.LabelSpreading</object>
            <object class="java.lang.String" name="4">-S</object>
            <object class="java.lang.String" name="5">3</object>
            <object class="java.lang.String" name="6">--</object>
            <object class="java.lang.String" name="7">-alpha</object>
            <object class="java.lang.String" name="8">0.5</object>
            <object class="java.lang.String" name="9">-neighbours</object>
            <object class="java.lang.String" name="10">10</object>
            <object class="java.lang.String" name="11">-sigma</object>
            <object class="java.lang.String" name="12">0.0</object>
            <object class="java.lang.String" name="13">-N</object>
            <object class="java.lang.String" name="14">1</object>
            <object class="java.lang.String" name="15">-S</object>
            <object class="java.lang.String" name="16">1</object>
            <object class="java.lang.String" name="17">-num-slots</object>
            <object class="java.lang.String" name="18">0</object>
         </object>
      </object>
      <object class="weka.classifiers.meta.HideLabels" name="5">
         <object class="boolean" name="debug" primitive="yes">false</object>
         <object array="yes" class="java.lang.String" name="options">
            <object class="java.lang.String" name="0">-ratio</object>
            <object class="java.lang.String" name="1">0.6</object>
            <object class="java.lang.String" name="2">-W</object>
            <object class="java.lang.String" name="3">weka.classifiers.semisupervised.SemiSupervisedGaussianMixture</object>
            <object class="java.lang.String" name="4">-S</object>
            <object class="java.lang.String" name="5">3</object>
            <object class="java.lang.String" name="6">--</object>
            <object class="java.lang.String" name="7">-ridge</object>
            <object class="java.lang.String" name="8">0.3</object>
            <object class="java.lang.String" name="9">-iterations</object>
            <object class="java.lang.String" name="10">500</object>
            <object class="java.lang.String" name="11">-N</object>
            <object class="java.lang.String" name="12">1</object>
            <object class="java.lang.String" name="13">-num-slots</object>
            <object class="java.lang.String" name="14">0</object>
         </object>
      </object>
      <object class="weka.classifiers.meta.HideLabels" name="6">
         <object class="boolean" name="debug" primitive="yes">false</object>
         <object array="yes" class="java.lang.String" name="options">
            <object class="java.lang.String" name="0">-ratio</object>
            <object class="java.lang.String" name="1">0.6</object>
            <object class="java.lang.String" name="2">-W</object>
            <object class="java.lang.String" name="3">weka.classifiers.meta.Assemble</object>
            <object class="java.lang.String" name="4">-S</object>
            <object class="java.lang.String" name="5">3</object>
            <object class="java.lang.String" name="6">--</object>
            <object class="java.lang.String" name="7">-iterations</object>
            <object class="java.lang.String" name="8">4</object>
            <object class="java.lang.String" name="9">-beta</object>
            <object class="java.lang.String" name="10">0.8</object>
            <object class="java.lang.String" name="11">-W</object>
            <object class="java.lang.String" name="12">weka.classifiers.functions.Logistic</object>
            <object class="java.lang.String" name="13">-N</object>
            <object class="java.lang.String" name="14">1</object>
            <object class="java.lang.String" name="15">-S</object>
            <object class="java.lang.String" name="16">1</object>
            <object class="java.lang.String" name="17">--</object>
            <object class="java.lang.String" name="18">-R</object>
            <object class="java.lang.String" name="19">0.5</object>
            <object class="java.lang.String" name="20">-M</object>
            <object class="java.lang.String" name="21">-1</object>
            <object class="java.lang.String" name="22">-num-decimal-places</object>
            <object class="java.lang.String" name="23">4</object>
         </object>
      </object>
      <object class="weka.classifiers.meta.HideLabels" name="7">
         <object class="boolean" name="debug" primitive="yes">false</object>
         <object array="yes" class="java.lang.String" name="options">
            <object class="java.lang.String" name="0">-ratio</object>
            <object class="java.lang.String" name="1">0.6</object>
            <object class="java.lang.String" name="2">-W</object>
            <object class="java.lang.String" name="3">weka.classifiers.meta.SemiBoost</object>
            <object class="java.lang.String" name="4">-S</object>
            <object class="java.lang.String" name="5">3</object>
            <object class="java.lang.String" name="6">--</object>
            <object class="java.lang.String" name="7">-iterations</object>
            <object class="java.lang.String" name="8">4</object>
            <object class="java.lang.String" name="9">-share</object>
            <object class="java.lang.String" name="10">0.2</object>
            <object class="java.lang.String" name="11">-neighbours</object>
            <object class="java.lang.String" name="12">10</object>
            <object class="java.lang.String" name="13">-sigma</object>
            <object class="java.lang.String" name="14">0.0</object>
            <object class="java.lang.String" name="15">-W</object>
            <object class="java.lang.String" name="16">weka.classifiers.functions.Logistic</object>
            <object class="java.lang.String" name="17">-N</object>
            <object class="java.lang.String" name="18">1</object>
            <object class="java.lang.String" name="19">-S</object>
            <object class="java.lang.String" name="20">1</object>
            <object class="java.lang.String" name="21">--</object>
            <object class="java.lang.String" name="22">-R</object>
            <object class="java.lang.String" name="23">0.5</object>
            <object class="java.lang.String" name="24">-M</object>
            <object class="java.lang.String" name="25">-1</object>
            <object class="java.lang.String" name="26">-num-decimal-places</object>
            <object class="java.lang.String" name="27">4</object>
         </object>
      </object>
      <object class="weka.classifiers.meta.HideLabels" name="8">
         <object class="boolean" name="debug" primitive="yes">false</object>
         <object array="yes" class="java.lang.String" name="options">
            <object class="java.lang.String" name="0">-ratio</object>
            <object class="java.lang.String" name="1">0.6</object>
            <object class="java.lang.String" name="2">-W</object>
            <object class="java.lang.String" name="3">weka.classifiers.meta.TriTraining</object>
            <object class="java.lang.String" name="4">-S</object>
            <object class="java.lang.String" name="5">3</object>
            <object class="java.lang.String" name="6">--</object>
            <object class="java.lang.String" name="7">-W</object>
            <object class="java.lang.String" name="8">weka.classifiers.functions.Logistic</object>
            <object class="java.lang.String" name="9">-S</object>
            <object class="java.lang.String" name="10">4</object>
            <object class="java.lang.String" name="11">--</object>
            <object class="java.lang.String" name="12">-R</object>
            <object class="java.lang.String" name="13">0.5</object>
            <object class="java.lang.String" name="14">-M</object>
            <object class="java.lang.String" name="15">-1</object>
            <object class="java.lang.String" name="16">-num-decimal-places</object>
            <object class="java.lang.String" name="17">4</object>
         </object>
      </object>
      <object class="weka.classifiers.meta.HideLabels" name="9">
         <object class="boolean" name="debug" primitive="yes">false</object>
         <object array="yes" class="java.lang.String" name="options">
            <object class="java.lang.String" name="0">-ratio</object>
            <object class="java.lang.String" name="1">0.6</object>
            <object class="java.lang.String" name="2">-W</object>
            <object class="java.lang.String" name="3">weka.classifiers.meta.CoTraining</object>
            <object class="java.lang.String" name="4">-S</object>
            <object class="java.lang.String" name="5">3</object>
            <object class="java.lang.String" name="6">--</object>
            <object class="java.lang.String" name="7">-view</object>
            <object class="java.lang.String" name="8">1</object>
            <object class="java.lang.String" name="9">-pool</object>
            <object class="java.lang.String" name="10">75</object>
            <object class="java.lang.String" name="11">-growth</object>
            <object class="java.lang.String" name="12">4</object>
            <object class="java.lang.String" name="13">-iterations</object>
            <object class="java.lang.String" name="14">3</object>
            <object class="java.lang.String" name="15">-W</object>
            <object class="java.lang.String" name="16">weka.classifiers.functions.Logistic</object>
            <object class="java.lang.String" name="17">-S</object>
            <object class="java.lang.String" name="18">1</object>
            <object class="java.lang.String" name="19">--</object>
            <object class="java.lang.String" name="20">-R</object>
            <object class="java.lang.String" name="21">0.5</object>
            <object class="java.lang.String" name="22">-M</object>
            <object class="java.lang.String" name="23">-1</object>
            <object class="java.lang.String" name="24">-num-decimal-places</object>
            <object class="java.lang.String" name="25">4</object>
         </object>
      </object>
   </object>
   <object class="javax.swing.DefaultListModel" name="datasets">
      <object class="java.io.File" name="0">src/test/resources/reference/data/binary-train.arff</object>
   </object>
   <object class="int" name="runUpper" primitive="yes">1</object>
   <object class="weka.experiment.CrossValidationResultProducer" name="resultProducer">
      <object array="yes" class="java.lang.String" name="options">
         <object class="java.lang.String" name="0">-X</object>
         <object class="java.lang.String" name="1">2</object>
         <object class="java.lang.String" name="2">-O</object>
         <object class="java.lang.String" name="3">splitEvalutorOut.zip</object>
         <object class="java.lang.String" name="4">-W</object>
         <object class="java.lang.String" name="5">weka.experiment.ClassifierSplitEvaluator</object>
         <object class="java.lang.String" name="6">--</object>
         <object class="java.lang.String" name="7">-W</object>
         <object class="java.lang.String" name="8">weka.classifiers.rules.ZeroR</object>
         <object class="java.lang.String" name="9">-I</object>
         <object class="java.lang.String" name="10">0</object>
         <object class="java.lang.String" name="11">-C</object>
         <object class="java.lang.String" name="12">1</object>
         <object class="java.lang.String" name="13">--</object>
      </object>
   </object>
   <object class="boolean" name="usePropertyIterator" primitive="yes">true</object>
   <object array="yes" class="weka.experiment.PropertyNode" name="propertyPath">
      <object array="no" class="weka.experiment.PropertyNode" name="0" primitive="no">
         <object class="weka.experiment.ClassifierSplitEvaluator" name="value">
            <object array="yes" class="java.lang.String" name="options">
               <object class="java.lang.String" name="0">-W</object>
               <object class="java.lang.String" name="1">weka.classifiers.rules.ZeroR</object>
               <object class="java.lang.String" name="2">-I</object>
               <object class="java.lang.String" name="3">0</object>
               <object class="java.lang.String" name="4">-C</object>
               <object class="java.lang.String" name="5">1</object>
               <object class="java.lang.String" name="6">--</object>
            </object>
         </object>
         <object class="java.lang.String" name="parentClass">weka.experiment.CrossValidationResultProducer</object>
         <object class="java.lang.String" name="property">splitEvaluator</object>
      </object>
      <object array="no" class="weka.experiment.PropertyNode" name="1" primitive="no">
         <object class="weka.classifiers.twin.TwinSVM" name="value">
            <object class="boolean" name="debug" primitive="yes">false</object>
            <object array="yes" class="java.lang.String" name="options">
               <object class="java.lang.String" name="0">-c1</object>
               <object class="java.lang.String" name="1">0.5</object>
               <object class="java.lang.String" name="2">-c2</object>
               <object class="java.lang.String" name="3">1.0</object>
               <object class="java.lang.String" name="4">-c3</object>
               <object class="java.lang.String" name="5">0.01</object>
               <object class="java.lang.String" name="6">-c4</object>
               <object class="java.lang.String" name="7">0.01</object>
               <object class="java.lang.String" name="8">-K</object>
               <object class="java.lang.String" name="9">weka.classifiers.functions.supportVector.AutoRBFKernel -C 250007 -M 2.0</object>
               <object class="java.lang.String" name="10">-N</object>
               <object class="java.lang.String" name="11">0</object>
               <object class="java.lang.String" name="12">-multiclass</object>
               <object class="java.lang.String" name="13">one-vs-rest</object>
               <object class="java.lang.String" name="14">-landmarks</object>
               <object class="java.lang.String" name="15">-1</object>
               <object class="java.lang.String" name="16">-tolerance</object>
               <object class="java.lang.String" name="17">0.0</object>
               <object class="java.lang.String" name="18">-S</object>
               <object class="java.lang.String" name="19">1</object>
               <object class="java.lang.String" name="20">-num-slots</object>
               <object class="java.lang.String" name="21">0</object>
               <object class="java.lang.String" name="22">-calibration-folds</object>
               <object class="java.lang.String" name="23">0</object>
            </object>
         </object>
         <object class="java.lang.String" name="parentClass">weka.experiment.ClassifierSplitEvaluator</object>
         <object class="java.lang.String" name="property">classifier</object>
      </object>
   </object>
   <object class="java.lang.String" name="notes"/>
   <object class="weka.experiment.InstancesResultListener" name="resultListener">
      <object array="yes" class="java.lang.String" name="options">
         <object class="java.lang.String" name="0">-O</object>
         <object class="java.lang.String" name="1">format-1-results.arff</object>
      </object>
      <object class="java.io.File" name="outputFile">src/test/resources/experiments/format-1-results.arff</object>
   </object>
   <object class="boolean" name="advanceDataSetFirst" primitive="yes">true</object>
   <object class="int" name="runLower" primitive="yes">1</object>
   <object class="java.lang.Boolean" name="classFirst">false</object>
</object>
