# A schema with all 13 constructs, and a heavy-tailed graph for link prediction:
#   verisim kg knowledge-graph.yml --out kg --report kg.html
# Facts for an ontology of one's own:
#   verisim kg knowledge-graph.yml --schema library.ttl --out library
schema_name: example
format: turtle
namespace: http://example.org/kg/
seed: 1

num_classes: 40
max_hierarchy_depth: 4
avg_class_depth: 2.4
class_inheritance_ratio: 2.5
avg_disjointness: 0.25

num_relations: 40
relation_specificity: 1.8
prop_profiled_relations: 0.8
prop_symmetric_relations: 0.15
prop_asymmetric_relations: 0.2
prop_reflexive_relations: 0.05
prop_irreflexive_relations: 0.3
prop_transitive_relations: 0.1
prop_functional_relations: 0.1
prop_inverse_functional_relations: 0.05
prop_inverse_relations: 0.2
prop_subproperties: 0.2
num_datatype_properties: 5

num_entities: 2000
num_triples: 12000
relation_balance_ratio: 0.4
prop_untyped_entities: 0.1
avg_depth_specific_class: 2.0
multityping: true
avg_multityping: 1.2
degree_skew: 0.8
avg_literals: 1.2

prop_validation_triples: 0.1
prop_test_triples: 0.1
