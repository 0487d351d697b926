<?xml version="1.0" encoding="UTF-8"?>
<!-- Transcripts are tests: an IDE's incremental build has no reason to run them. -->
<lifecycleMappingMetadata>
  <pluginExecutions>
    <pluginExecution>
      <pluginExecutionFilter>
        <goals>
          <goal>verify</goal>
          <goal>regenerate-transcripts</goal>
          <goal>fix</goal>
          <goal>record</goal>
          <goal>help</goal>
        </goals>
      </pluginExecutionFilter>
      <action>
        <ignore/>
      </action>
    </pluginExecution>
  </pluginExecutions>
</lifecycleMappingMetadata>
