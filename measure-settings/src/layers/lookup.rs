//! Finds the setting that an override's path or a variable's name refers to.
//!
//! A name such as `BED_HEAT_MAX` could mean `bed.heat_max` or `bed_heat.max`. So the name is not
//! split in advance. It is matched against the keys that the schema and the current values have,
//! and every match is collected and ranked.

use std::ptr;

use crate::path::{KeyPath, KeyStep};
use crate::schema::{Enum, Schema, SchemaField, SchemaVariant, Section, TypeIndex, TypeShape};
use crate::tree::{MAX_DEPTH, SourceSpan, Table, TreeNode};

/// How many values one search may visit. With maps inside maps, a long name can be split in a very
/// large number of ways.
const MAX_VISITS: usize = 10_000;

/// The part of a path or of a variable's name that has not been matched yet.
pub(super) trait RemainingName: Copy {
    /// Whether the name gives each key exactly, as a path does and a variable's name does not. Only
    /// an exact name can reach into a type whose keys the schema does not know.
    const IS_EXACT: bool;

    /// How much of the name is left, in steps or in bytes. It is 0 once the whole name is matched.
    fn len(self) -> usize;

    /// The rest of the name after `key`, if the name starts with `key`.
    fn after(self, key: &str) -> Option<Self>;

    /// Every way to split the name into a first key and the rest, for a key that is not known in
    /// advance: a list's index or a new key of a map.
    fn splits(self) -> Vec<(String, Self)>;

    /// Each key of `table` that the name starts with, and the rest of the name after that key.
    fn keys_in(self, table: &Table) -> Vec<(&str, Self)>;
}

/// A setting that a name may refer to.
#[derive(Clone, Default)]
pub(super) struct SettingMatch<'s> {
    pub path: KeyPath,
    pub ty: TypeIndex,
    /// The location of the setting's current value, or `None` if the settings have no such value,
    /// as for a new entry of a map.
    pub location: Option<SourceSpan>,
    /// Whether the current value is a string.
    pub is_text: bool,
    /// Set if the setting belongs to a variant other than the chosen one. Holds the setting's
    /// variant, and then the chosen one.
    pub wrong_variant: Option<(&'s SchemaVariant, &'s SchemaVariant)>,
    /// How many keys of the path would be new entries of a map.
    new_keys: usize,
    /// Whether part of the name matched a field's Rust name and not its key.
    uses_source_name: bool,
}

impl SettingMatch<'_> {
    /// Orders matches, with the best lowest. Depth only breaks ties between equal ranks.
    pub fn rank(&self) -> impl Ord + use<> {
        (self.wrong_variant.is_some(), self.new_keys, self.uses_source_name)
    }

    /// Returns this match with its path extended by `step`.
    fn then(&self, step: KeyStep<'_>) -> Self {
        let mut next = self.clone();
        next.path.0.push(step.to_static());
        next
    }

    /// Marks the setting as having no current value.
    fn absent(self) -> Self {
        Self { location: None, ..self }
    }
}

/// The furthest point that a search reached, which is used to explain a name that matches nothing.
pub(super) struct DeepestMiss<N> {
    /// The part of the name that matched.
    pub path: KeyPath,
    /// The part of the name that did not match.
    pub rest: N,
    /// The keys that could have come next.
    pub keys: Vec<&'static str>,
    /// Whether `path` leads to a list, so that an index had to come next.
    pub is_list: bool,
}

/// A depth-first search for the settings that a name may refer to.
pub(super) struct SettingSearch<'s, N> {
    schema: &'s Schema,
    /// The matches, best first.
    pub matches: Vec<SettingMatch<'s>>,
    pub miss: DeepestMiss<N>,
    visits: usize,
}

impl<'s, N: RemainingName> SettingSearch<'s, N> {
    /// Searches for `name` in the settings, whose current values are `root`.
    pub fn run(schema: &'s Schema, root: &TreeNode, name: N) -> Self {
        let miss =
            DeepestMiss { path: KeyPath::default(), rest: name, keys: Vec::new(), is_list: false };
        let mut search = Self { schema, matches: Vec::new(), miss, visits: 0 };
        let start =
            SettingMatch { location: Some(SourceSpan::default()), ..SettingMatch::default() };
        search.visit(schema.root, Some(root), name, start);
        search.matches.sort_by_key(|it| (it.rank(), it.path.0.len()));
        search
    }

    /// Whether the search hit [`MAX_VISITS`] or [`MAX_DEPTH`] before it had tried everything.
    pub fn gave_up(&self) -> bool {
        self.visits > MAX_VISITS
    }

    /// Matches `name` inside a value of the type `id`. `node` is the current value, if there is
    /// one, and `so_far` is the match that led here.
    fn visit(&mut self, id: TypeIndex, node: Option<&TreeNode>, name: N, so_far: SettingMatch<'s>) {
        self.visits += if so_far.path.0.len() > MAX_DEPTH { MAX_VISITS } else { 1 };
        if self.gave_up() {
            return;
        } else if name.len() == 0 {
            let location =
                so_far.location.map(|_| node.map(TreeNode::latest_location).unwrap_or_default());
            let is_text = node.is_some_and(|node| node.as_str().is_some());
            if self.matches.iter().all(|other| other.path != so_far.path) {
                self.matches.push(SettingMatch { ty: id, location, is_text, ..so_far });
            }
            return;
        }
        let is_none = node.is_none_or(TreeNode::is_null) && self.schema.is_optional(id);
        let is_unit_variant = node.is_some_and(|node| node.as_str().is_some());
        let so_far = if is_none || is_unit_variant { so_far.absent() } else { so_far };
        let list = node.filter(|node| node.as_list().is_some());
        let id = list.map_or(id, |list| self.schema.resolve_untagged(id, list));
        match self.schema.shape(id) {
            TypeShape::Opaque(_) if list.is_some() && N::IS_EXACT => {
                self.visit_list(id, list, name, &so_far)
            }
            TypeShape::List(_) | TypeShape::Tuple(_) => self.visit_list(id, list, name, &so_far),
            shape => {
                self.visit_table(id, node.and_then(TreeNode::as_table), name, &so_far);
                if let (TypeShape::Enum(it @ Enum { tag: None, .. }), Some(node)) = (shape, node) {
                    self.visit_variants_without_table(it, node, name, &so_far);
                }
            }
        }
    }

    /// Matches `name` against the fields of each variant that `node`, the value of an externally
    /// tagged enum, has no table for. So `drive.teeth` is found after `drive = "belt"`, and after
    /// `drive = "direct"` it is known to be for another variant.
    fn visit_variants_without_table(
        &mut self,
        enum_type: &'s Enum,
        node: &TreeNode,
        name: N,
        so_far: &SettingMatch<'s>,
    ) {
        let with_table = node.as_table().and_then(|table| enum_type.named_in(table));
        let Some(chosen) = with_table.or_else(|| enum_type.named(node.as_str()?)) else { return };
        for variant in enum_type.tagged().filter(|variant| Some(*variant) != with_table) {
            if matches!(self.schema.shape(variant.content.ty), TypeShape::Struct(_)) {
                let mut next = so_far.then(KeyStep::Field(variant.keys[0].into())).absent();
                let mismatch = (variant != chosen).then_some((variant, chosen));
                next.wrong_variant = next.wrong_variant.or(mismatch);
                self.visit(variant.content.ty, None, name, next);
            }
        }
    }

    /// Records this point in `self.miss`, if it is the furthest so far.
    fn record_miss(
        &mut self,
        rest: N,
        so_far: &SettingMatch<'s>,
        keys: Vec<&'static str>,
        is_list: bool,
    ) {
        if rest.len() < self.miss.rest.len() || self.visits == 1 {
            self.miss = DeepestMiss { path: so_far.path.clone(), rest, keys, is_list };
        }
    }

    /// Matches the start of `name` as an index.
    fn visit_list(
        &mut self,
        id: TypeIndex,
        list: Option<&TreeNode>,
        name: N,
        so_far: &SettingMatch<'s>,
    ) {
        self.record_miss(name, so_far, Vec::new(), true);
        let is_digits = |key: &str| key.bytes().all(|byte| byte.is_ascii_digit());
        for (key, rest) in name.splits().into_iter().filter(|(key, _)| is_digits(key)) {
            let Ok(index) = key.parse() else { continue };
            let entry = list.and_then(|list| list.as_list()?.get(index));
            let next = so_far.then(KeyStep::Index(index));
            let next = if entry.is_some() { next } else { next.absent() };
            self.visit(self.schema.entry_type(id, index), entry, rest, next);
        }
    }

    /// Matches the start of `name` against each key that the table may have, in any variant.
    fn visit_table(
        &mut self,
        id: TypeIndex,
        table: Option<&Table>,
        name: N,
        so_far: &SettingMatch<'s>,
    ) {
        let (section, all) =
            (self.schema.section(id, table.as_slice()), self.schema.section(id, &[]));
        self.record_miss(name, so_far, all.main_keys(), false);
        for field in &section.fields {
            self.visit_field(field, table, name, so_far);
        }
        for field in all.fields.iter().filter(|field| section.field(field.keys[0]).is_none()) {
            let wrong_variant =
                so_far.wrong_variant.or_else(|| self.variant_mismatch(&section, field));
            self.visit_field(
                field,
                None,
                name,
                &SettingMatch { wrong_variant, ..so_far.clone().absent() },
            );
        }
        // A name may skip a variant's name or `content` key: `drive.teeth` for `drive.belt.teeth`.
        let contents = section.enums.iter().filter_map(|(_, variant)| Some(&(*variant)?.content));
        for content in contents.filter(|content| !content.is_flattened()) {
            let node = table.and_then(|table| section.get(table, content.keys[0]));
            let next = so_far.then(KeyStep::Field(content.keys[0].into()));
            self.visit(content.ty, node.map(|(_, node)| node), name, next);
        }
        for field in section.flattened.iter().filter(|field| !field.name.is_empty()) {
            if let Some(rest) = name.after(field.name).filter(|rest| rest.len() > 0) {
                self.visit_table(
                    id,
                    table,
                    rest,
                    &SettingMatch { uses_source_name: true, ..so_far.clone() },
                );
            }
        }
        if let Some(values) =
            section.other_value_type.filter(|ty| N::IS_EXACT || *ty != TypeIndex::UNKNOWN)
        {
            self.visit_map((&section, values), table, name, so_far);
        }
    }

    /// For a `field` that `section` lacks, returns the variant that has the field, and the variant
    /// that the tag has chosen instead.
    fn variant_mismatch(
        &self,
        section: &Section<'s>,
        field: &SchemaField,
    ) -> Option<(&'s SchemaVariant, &'s SchemaVariant)> {
        section.enums.iter().filter(|(enum_type, _)| enum_type.tag.is_some()).find_map(
            |(enum_type, chosen)| {
                let has_field = |variant: &&SchemaVariant| {
                    let fields = self.schema.widest_variant_section(enum_type, variant).fields;
                    fields.iter().any(|other| ptr::eq(*other, field))
                };
                Some((enum_type.tagged().find(has_field)?, (*chosen)?))
            },
        )
    }

    /// Matches the start of `name` against the keys of `field`, and against its Rust name.
    fn visit_field(
        &mut self,
        field: &SchemaField,
        table: Option<&Table>,
        name: N,
        so_far: &SettingMatch<'s>,
    ) {
        let main = field.keys[0];
        let own = field.keys.iter().map(|key| (*key, main, field.ty));
        let old = field.legacy_keys.iter().map(|(key, ty)| (*key, *key, *ty));
        let in_source = Some((field.name, main, field.ty)).filter(|_| !field.name.is_empty());
        for (spelling, key, ty) in own.chain(old).chain(in_source) {
            let Some(rest) = name.after(spelling) else { continue };
            let given =
                table.and_then(|table| field.all_keys().find_map(|(key, _)| table.get(key)));
            let default = given.is_none().then(|| self.schema.default_of(field)).flatten();
            let mut next = so_far.then(KeyStep::Field(key.into()));
            next.uses_source_name |= field.type_under(spelling).is_none();
            self.visit(ty, given.or(default.as_ref()), rest, next);
        }
    }

    /// Matches the start of `name` as an existing or a new key of a map whose values have the type
    /// `values`.
    fn visit_map(
        &mut self,
        (section, values): (&Section<'s>, TypeIndex),
        table: Option<&Table>,
        name: N,
        so_far: &SettingMatch<'s>,
    ) {
        let present = table.map(|table| name.keys_in(table)).unwrap_or_default();
        for (key, rest) in present.iter().filter(|(key, _)| section.field(key).is_none()) {
            let entry = table.and_then(|table| table.get(*key));
            self.visit(values, entry, *rest, so_far.then(section.step(key)));
        }
        let known = |key: &&str| Some((key.to_string(), name.after(key)?));
        let known: Vec<_> = section.other_keys.iter().filter_map(known).collect();
        for (key, rest) in if known.is_empty() { name.splits() } else { known } {
            let is_present = present.iter().any(|(_, other)| other.len() == rest.len());
            // A variable cannot add a whole table as an entry. Otherwise a misspelt field of an
            // existing entry would be taken for the key of a new one.
            let lacks_a_field = !N::IS_EXACT && rest.len() == 0 && self.schema.is_section(values);
            if !is_present && !lacks_a_field && section.field(&key).is_none() {
                let mut next = so_far.then(section.step(&key)).absent();
                next.new_keys += 1;
                self.visit(values, None, rest, next);
            }
        }
    }
}
