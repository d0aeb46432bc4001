package org.verisim.ui.charts.compare;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IResource;
import org.eclipse.swt.widgets.Text;
import org.verisim.ui.forms.DomainFields;
import org.verisim.ui.forms.FieldException;
import org.verisim.ui.forms.FieldForm;
import org.verisim.ui.forms.FieldParser;
import org.verisim.ui.forms.FormPage;
import org.verisim.ui.workspace.RelatedFiles;
import org.verisim.ui.workspace.WorkspacePaths;

/** Asks for the real models that the selected folders are compared with. */
final class ComparePage extends FormPage {
  private final List<IResource> generated;
  private Text real;
  private DomainFields domain;

  ComparePage(List<IResource> generated) {
    super(
        "Compare with Real Models",
        generated.stream()
            .map(WorkspacePaths::name)
            .collect(
                Collectors.joining(
                    ", ", "Measure how closely the models in ", " resemble real ones.")));
    this.generated = generated;
  }

  CompareRequest read() throws FieldException {
    IResource models = FieldParser.existing(real.getText(), "folder of real models");
    for (IResource folder : generated) {
      if (models.getFullPath().isPrefixOf(folder.getFullPath())
          || folder.getFullPath().isPrefixOf(models.getFullPath())) {
        throw new FieldException("The real models must lie apart from " + folder.getName() + ".");
      }
    }
    return new CompareRequest(domain.read(), models, generated);
  }

  @Override
  protected void addFields(FieldForm form) {
    IResource first = generated.get(0);
    Optional<CompareRequest> last = CompareRequest.recall(first);
    real =
        form.resource(
            "&Real models:",
            last.map(CompareRequest::real)
                .or(this::likelyReal)
                .map(WorkspacePaths::name)
                .orElse(""),
            "A folder of models that people made",
            IContainer.class::isInstance);
    form.separator();
    domain =
        new DomainFields(
            form,
            last.map(request -> request.domain().metamodel())
                .or(() -> RelatedFiles.metamodelsOf(first).stream().findFirst()));
  }

  @Override
  protected void check() throws FieldException {
    read();
  }

  private Optional<IResource> likelyReal() {
    IResource first = generated.get(0);
    return Stream.<IContainer>iterate(
            first.getParent(), folder -> folder != null, IContainer::getParent)
        .flatMap(folder -> Stream.of("real", "samples").map(folder::findMember))
        .filter(found -> found instanceof IContainer && !generated.contains(found))
        .findFirst();
  }
}
