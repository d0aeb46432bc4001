/**
 * Generates and checks models of an Ecore metamodel. Start at {@link org.verisim.api.Domain}.
 *
 * <pre>{@code
 * Domain library = Domain.load(Path.of("library.ecore"), Path.of("library.vql"));
 * library.generator().nodes(1000).count(10).writeTo(Path.of("out"));
 * List<EObject> roots = library.generator().nodes(30).count(5).toObjects();
 * }</pre>
 *
 * <p>Other graphs come from {@link org.verisim.api.Digraphs}, {@link
 * org.verisim.api.KnowledgeGraphGenerator} and {@link org.verisim.api.DatasetGenerator}. {@link
 * org.verisim.api.TaskFile} runs any of them from a file.
 *
 * <p>This is the only public package of Verisim. Later versions may add methods and enum constants,
 * and remove none. No parameter or result is null.
 */
package org.verisim.api;
