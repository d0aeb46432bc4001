/**
 * The one road from specifications to files: claim the outputs, load and pose, then solve, judge
 * and write. {@link org.verisim.run.pipeline.TaskPipeline} walks it with a runner for each kind of
 * task.
 */
package org.verisim.run.pipeline;
