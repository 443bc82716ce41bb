// What the nodes of each tree-sitter grammar mean for scopes.
import type { Node } from "@vscode/tree-sitter-wasm";
import { withPlainMacroBodies } from "./macro-bodies.js";

/** Node types, and *edges*: `parent.field` for a child in a field, or the parent's type alone for one in none. */
interface NodeSets<List> {
  readonly comments: List;
  readonly strings: List;
  /** Code inside a string. */
  readonly interpolations: List;
  /** Edges to a string that is documentation if it is all of its parent. */
  readonly docstrings: List;
  /** Edges to a name that is being declared, or to a pattern of such names. */
  readonly declarations: List;
  /** Edges by which a pattern leads on to its names, and not to a type or a default value. */
  readonly patterns: List;
  /** Types that count as a pattern when they have a body, and are a mere use without one. */
  readonly bodyless: List;
}

interface Hooks {
  /** Two edges to an assigned member, which is declared there if `owner` matches what stands before it. */
  readonly ownMember?: { readonly edges: string; readonly owner: RegExp };
  /** Where the comments that the compiler reads start. */
  readonly directivesIn?: (root: Node) => ReadonlySet<number>;
  /** What to parse in place of a text. Every character keeps its index. */
  readonly prepare?: (text: string) => string;
  /** It can take a string for code, so places tell comments and strings, and it tells only which names are defined. */
  readonly tellsOnlyNames?: boolean;
}

export interface Grammar extends NodeSets<ReadonlySet<string>>, Hooks {
  /** As in `tree-sitter-NAME.wasm`. */
  readonly name: string;
}

function grammar(name: string, lists: Partial<NodeSets<string>> & Hooks): Grammar {
  const setOf = (list = ""): Set<string> => new Set(list.match(/\S+/g));
  return {
    ...lists,
    name,
    comments: setOf(lists.comments ?? "comment"),
    strings: setOf(lists.strings),
    interpolations: setOf(lists.interpolations),
    docstrings: setOf(lists.docstrings),
    declarations: setOf(lists.declarations),
    patterns: setOf(lists.patterns),
    bodyless: setOf(lists.bodyless),
  };
}

/** The edges from each of these types to its `name`. */
function named(types: string): string {
  return types.replace(/\S+/g, "$&.name");
}

const SCRIPT = {
  comments: "comment html_comment",
  strings: "string template_string template_literal_type regex jsx_text",
  interpolations: "template_substitution template_type",
  declarations: `${named(`variable_declarator function_declaration function_expression generator_function
    generator_function_declaration class_declaration class method_definition abstract_class_declaration
    interface_declaration type_alias_declaration enum_declaration enum_body enum_assignment internal_module module
    function_signature method_signature abstract_method_signature property_signature public_field_definition
    type_parameter index_signature mapped_type_clause`)}
    field_definition.property formal_parameters arrow_function.parameter catch_clause.parameter for_in_statement.left
    import_specifier.alias export_specifier.alias namespace_import namespace_export labeled_statement.label`,
  patterns: `array_pattern object_pattern rest_pattern pair_pattern.value assignment_pattern.left
    object_assignment_pattern.left required_parameter.pattern optional_parameter.pattern`,
  ownMember: {
    edges: "assignment_expression.left member_expression.property",
    owner: /^(?:this|(?:module\.)?exports|\w+\.prototype)\.$/,
  },
};

const javascript = grammar("javascript", SCRIPT);
const typescript = grammar("typescript", SCRIPT);
const tsx = grammar("tsx", SCRIPT);

const python = grammar("python", {
  strings: "string concatenated_string",
  interpolations: "interpolation",
  docstrings: "expression_statement",
  declarations: `${named("function_definition class_definition named_expression")} parameters lambda_parameters
    assignment.left for_statement.left for_in_clause.left as_pattern.alias aliased_import.alias except_clause.alias
    type_alias_statement.left`,
  patterns: `default_parameter.name typed_default_parameter.name typed_parameter list_splat_pattern
    dictionary_splat_pattern pattern_list tuple_pattern list_pattern as_pattern_target tuple type`,
  ownMember: { edges: "assignment.left attribute.attribute", owner: /^(?:self|cls)\.$/ },
});

const rust = grammar("rust", {
  comments: "line_comment block_comment",
  strings: "string_literal raw_string_literal",
  declarations: `${named(`function_item function_signature_item struct_item enum_item union_item trait_item type_item
    associated_type const_item static_item mod_item macro_definition enum_variant field_declaration type_parameter
    const_parameter lifetime_parameter token_binding_pattern`)}
    let_declaration.pattern let_condition.pattern parameter.pattern for_expression.pattern match_arm.pattern
    closure_parameters use_as_clause.alias extern_crate_declaration.alias`,
  patterns: `tuple_pattern tuple_struct_pattern struct_pattern field_pattern.pattern slice_pattern ref_pattern
    mut_pattern reference_pattern captured_pattern or_pattern match_pattern lifetime`,
});

const go = grammar("go", {
  strings: "interpreted_string_literal raw_string_literal",
  declarations: `${named(`function_declaration method_declaration type_spec type_alias var_spec const_spec import_spec
    field_declaration method_elem parameter_declaration variadic_parameter_declaration type_parameter_declaration`)}
    package_clause short_var_declaration.left range_clause.left type_switch_statement.alias labeled_statement.label`,
  patterns: "expression_list",
  directivesIn: goDirectives,
});

/** Pragmas, and the comments directly above `import "C"`, which are C code. */
function goDirectives(root: Node): Set<number> {
  const starts = new Set<number>();
  let preambleRow = Number.POSITIVE_INFINITY;
  for (const node of root.namedChildren.toReversed()) {
    if (node?.type === "import_declaration" && node.text.includes('"C"')) {
      preambleRow = node.startPosition.row;
    } else if (node?.type === "comment") {
      const isPreamble = node.endPosition.row + 1 >= preambleRow;
      if (isPreamble) preambleRow = node.startPosition.row;
      if (isPreamble || /^\/\/(?:go:|export )/.test(node.text)) starts.add(node.startIndex);
    }
  }
  return starts;
}

const java = grammar("java", {
  comments: "line_comment block_comment",
  strings: "string_literal",
  interpolations: "string_interpolation",
  declarations: `${named(`class_declaration interface_declaration enum_declaration record_declaration enum_constant
    annotation_type_declaration annotation_type_element_declaration method_declaration constructor_declaration
    variable_declarator formal_parameter catch_formal_parameter enhanced_for_statement resource instanceof_expression`)}
    lambda_expression.parameters type_parameter package_declaration`,
  patterns: "inferred_parameters scoped_identifier.scope scoped_identifier.name",
});

/** It serves C too. */
const cpp = grammar("cpp", {
  comments: "",
  declarations: `${named(`enumerator namespace_definition namespace_alias_definition alias_declaration
    concept_definition preproc_def preproc_function_def optional_type_parameter_declaration`)}
    declaration.declarator function_definition.declarator field_declaration.declarator type_definition.declarator
    parameter_declaration.declarator optional_parameter_declaration.declarator for_range_loop.declarator
    variadic_parameter_declaration.declarator type_parameter_declaration variadic_type_parameter_declaration
    preproc_params labeled_statement.label`,
  patterns: `${named("struct_specifier class_specifier union_specifier enum_specifier qualified_identifier")}
    init_declarator.declarator pointer_declarator.declarator function_declarator.declarator array_declarator.declarator
    reference_declarator parenthesized_declarator attributed_declarator structured_binding_declarator
    variadic_declarator nested_namespace_specifier pointer_type_declarator.declarator`,
  bodyless: "struct_specifier class_specifier union_specifier enum_specifier",
  prepare: withPlainMacroBodies,
  tellsOnlyNames: true,
});

const csharp = grammar("c-sharp", {
  strings: "string_literal verbatim_string_literal raw_string_literal interpolated_string_expression",
  interpolations: "interpolation",
  declarations: `${named(`namespace_declaration file_scoped_namespace_declaration class_declaration struct_declaration
    interface_declaration enum_declaration record_declaration delegate_declaration enum_member_declaration
    method_declaration constructor_declaration property_declaration event_declaration local_function_statement
    variable_declarator parameter parameter_list type_parameter catch_declaration declaration_expression
    declaration_pattern tuple_pattern tuple_element using_directive from_clause`)}
    foreach_statement.left lambda_expression.parameters`,
  patterns: "qualified_name.qualifier qualified_name.name",
});

const ruby = grammar("ruby", {
  strings: "string string_array heredoc_body regex subshell uninterpreted",
  interpolations: "interpolation heredoc_end",
  declarations: `${named("method singleton_method class module alias")} assignment.left for.pattern method_parameters
    block_parameters lambda_parameters exception_variable`,
  patterns: `${named(`optional_parameter keyword_parameter splat_parameter hash_splat_parameter block_parameter setter
    scope_resolution`)} left_assignment_list destructured_left_assignment destructured_parameter rest_assignment`,
});

const php = grammar("php", {
  strings: "string encapsed_string heredoc_body nowdoc_body text",
  interpolations: "variable_name member_access_expression member_call_expression subscript_expression",
  declarations: `${named(`function_definition method_declaration class_declaration interface_declaration enum_case
    trait_declaration enum_declaration namespace_definition simple_parameter variadic_parameter property_element
    property_promotion_parameter catch_clause static_variable_declaration`)} const_element assignment_expression.left`,
  patterns: "variable_name namespace_name list_literal",
});

const bash = grammar("bash", {
  strings: "string raw_string ansi_c_string heredoc_body",
  interpolations: "expansion simple_expansion command_substitution arithmetic_expansion",
  declarations: "function_definition.name variable_assignment.name for_statement.variable",
});

const powershell = grammar("powershell", {
  strings: "string_literal",
  interpolations: "variable sub_expression",
  declarations: "function_statement script_parameter class_property_definition class_method_definition enum_member",
});

const css = grammar("css", {
  comments: "comment js_comment",
  strings: "string_value",
  declarations: "class_selector id_selector keyframes_statement",
  patterns: "class_name",
});

/** By the name of a syntax in `core/place/syntaxes.ts`. */
const GRAMMARS: Readonly<Record<string, Grammar>> = {
  bash,
  c: cpp,
  cpp,
  csharp,
  css,
  go,
  java,
  javascript,
  php,
  powershell,
  python,
  ruby,
  rust,
  tsx,
  typescript,
};

export function grammarOf(syntaxName: string): Grammar | undefined {
  return GRAMMARS[syntaxName];
}
