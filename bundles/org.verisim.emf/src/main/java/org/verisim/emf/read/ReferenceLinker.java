package org.verisim.emf.read;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.jspecify.annotations.Nullable;
import org.verisim.base.IntList;
import org.verisim.base.Progress;
import org.verisim.emf.ecore.BuiltIns;
import org.verisim.emf.ecore.EcoreMapping;
import org.verisim.emf.read.XmiNames.Slot;
import org.verisim.graph.ExternalTarget;
import org.verisim.graph.Graph;
import org.verisim.graph.schema.NodeType;
import org.verisim.graph.schema.Reference;

/**
 * Makes the cross-references once the whole file is read.
 *
 * <p>Of two opposite ends, EMF acts on one and trusts the other (XMLHandler.setValueFromId): on the
 * many-valued end if there is just one, else on the end that points backwards in the file. So do
 * we, and we report a link that only the trusted end lists, since EMF would lose it.
 */
final class ReferenceLinker {
  private final DocumentState document;
  private final Graph graph;
  private final FragmentResolver addresses;
  private final IntList sources = new IntList();
  private final List<Slot> slots = new ArrayList<>();
  private final List<@Nullable String> targetLists = new ArrayList<>();

  /** Triples of source, reference and target that the other end should have made. */
  private final IntList trusted = new IntList();

  ReferenceLinker(DocumentState document, FragmentResolver addresses) {
    this.document = document;
    this.addresses = addresses;
    graph = document.graph();
  }

  /** Notes a list of targets, separated by spaces. */
  void add(int source, Slot slot, String targets) {
    sources.add(source);
    slots.add(slot);
    targetLists.add(targets);
  }

  void linkAll(Progress progress) {
    for (int i = 0; i < sources.size(); i++) {
      if (i % XmiHandler.CANCEL_INTERVAL == 0) {
        progress.checkCancelled();
      }
      String targets = targetLists.set(i, null);
      for (int start = 0, end; targets != null && start < targets.length(); start = end + 1) {
        end = targets.indexOf(' ', start);
        end = end < 0 ? targets.length() : end;
        if (end > start) {
          resolve(sources.get(i), slots.get(i), targets, start, end);
        }
      }
    }
    for (int i = 0; i < trusted.size(); i += 3) {
      confirm(
          trusted.get(i), graph.schema().directions().get(trusted.get(i + 1)), trusted.get(i + 2));
    }
  }

  private void resolve(int source, Slot slot, String text, int start, int end) {
    Reference reference = (Reference) slot.feature();
    int fragment = start;
    if (text.charAt(start) != '/') {
      String token = text.substring(start, end);
      int hash = token.indexOf('#');
      if (hash < 0 && token.contains(":") && end < text.length()) {
        return; // The class of the target that follows.
      } else if (hash > 0 && !isThisFile(token.substring(0, hash))) {
        linkOutside(source, reference, token, hash);
        return;
      }
      fragment += hash + 1;
    }
    int target = addresses.find(text, fragment, end);
    if (target == Graph.NONE) {
      fault(source, reference, "leads to '" + text.substring(start, end) + "', which is not there");
    } else if (!reference.connects(graph.typeOf(source), graph.typeOf(target))) {
      fault(
          source, reference, "cannot lead to " + describe(target) + ", which is of another class");
    } else if (!reference.isCross()
        || (slot.listedAtBothEnds() && !actsOn(source, reference, target))) {
      trusted.add(source);
      trusted.add(reference.id());
      trusted.add(target);
    } else if (!graph.hasLink(source, reference, target)) {
      link(source, reference, target);
    } else if (slot.origin().isUnique() && !reference.inverse().isDeclared()) {
      fault(source, reference, "lists " + describe(target) + " twice");
    }
  }

  private static boolean actsOn(int source, Reference reference, int target) {
    boolean many = reference.bounds().isMany();
    return many == reference.inverse().bounds().isMany() ? target <= source : many;
  }

  private void confirm(int source, Reference reference, int target) {
    if (!graph.hasLink(source, reference, target)) {
      fault(
          source,
          reference,
          "leads to "
              + describe(target)
              + ", but the other end disagrees, so EMF would lose the link");
    }
  }

  private void link(int source, Reference reference, int target) {
    if (isFull(source, reference)) {
      fault(source, reference, "takes one target, but is given a second");
    } else if (isFull(target, reference.inverse())) {
      fault(target, reference.inverse(), "takes one target, but two objects claim to be it");
    } else {
      graph.link(source, reference, target);
    }
  }

  private boolean isFull(int node, Reference reference) {
    return !reference.bounds().isMany() && graph.degree(node, reference) > 0;
  }

  private void linkOutside(int source, Reference reference, String uri, int hash) {
    EPackage builtIn = BuiltIns.at(uri.substring(0, hash));
    EObject target = builtIn == null ? null : BuiltIns.find(builtIn, uri.substring(hash + 1));
    EcoreMapping mapping = document.vocabulary().mapping();
    NodeType type = reference.target();
    if (target == null) {
      fault(source, reference, "leads to '" + uri + "', which is outside this file");
    } else if (!mapping.origin(type).isInstance(target)) {
      fault(source, reference, "cannot lead to '" + uri + "', which is of another class");
    } else if (mapping.has(target.eClass())) {
      type = mapping.type(target.eClass());
    }
    graph.linkExternal(source, reference, new ExternalTarget(type, uri));
  }

  private boolean isThisFile(String address) {
    return URI.decode(address).equals(String.valueOf(document.file().getFileName()));
  }

  private String describe(int node) {
    return "the " + graph.typeOf(node) + " at line " + document.lines().get(node);
  }

  private void fault(int source, Reference reference, String what) {
    document.faultAt(
        source, () -> graph.typeOf(source) + "." + reference.name() + " " + what + "; correct it");
  }
}
