//! Finds the settings that a path or the name of a variable may stand for.
//!
//! The name is compared with the keys that the type and the present values have, so it is never
//! split at a guess.

use std::ptr;

use crate::path::{KeyPath, KeyStep};
use crate::schema::{Schema, SchemaField, SchemaVariant, Section, TypeIndex, TypeShape};
use crate::tree::{MAX_DEPTH, SourceSpan, Table, TreeNode};

/// How many values one search may visit. Maps inside maps let a long name be split in very many
/// ways.
const MAX_VISITS: usize = 10_000;

/// What is left of a path, or of the name of a variable.
pub(super) trait RemainingName: Copy {
    /// Whether each key is spelled out, so that it may be one that nothing else knows of.
    const IS_EXACT: bool;

    /// How much is left, in any unit. It is 0 at the end.
    fn len(self) -> usize;

    /// What follows `key`, if this starts with that.
    fn after(self, key: &str) -> Option<Self>;

    /// Each key that this may start with, and what would follow it.
    fn splits(self) -> Vec<(String, Self)>;

    /// Each key of `table` that this starts with, and what follows it.
    fn keys_in(self, table: &Table) -> Vec<(&str, Self)>;
}

/// A setting that a name stands for.
#[derive(Clone, Default)]
pub(super) struct SettingMatch<'s> {
    pub path: KeyPath,
    pub ty: TypeIndex,
    /// Where its value is from, if it has one.
    pub place: Option<SourceSpan>,
    /// Whether its value is text now.
    pub is_text: bool,
    /// If it is a field of a variant that the tag does not name: that variant, and the named one.
    pub wrong_variant: Option<(&'s SchemaVariant, &'s SchemaVariant)>,
    /// How many keys on the path are new ones of a map.
    new_keys: usize,
    /// Whether a step of the name is a field's name in the source, and not its key.
    uses_source_name: bool,
}

impl SettingMatch<'_> {
    /// A match with a lower rank is the better one, whatever their depths.
    pub fn rank(&self) -> impl Ord + use<> {
        (self.wrong_variant.is_some(), self.new_keys, self.uses_source_name)
    }

    fn then(&self, step: KeyStep<'_>) -> Self {
        let mut next = self.clone();
        next.path.0.push(step.to_static());
        next
    }

    /// The same match, for a value that the settings do not have now.
    fn absent(self) -> Self {
        Self { place: None, ..self }
    }
}

/// The furthest that a name has led.
pub(super) struct Miss<N> {
    pub path: KeyPath,
    pub rest: N,
    /// The keys that could have come next.
    pub keys: Vec<&'static str>,
    pub is_list: bool,
}

pub(super) struct SettingSearch<'s, N> {
    schema: &'s Schema,
    /// The best first.
    pub matches: Vec<SettingMatch<'s>>,
    pub miss: Miss<N>,
    visits: usize,
}

impl<'s, N: RemainingName> SettingSearch<'s, N> {
    pub fn run(schema: &'s Schema, root: &TreeNode, name: N) -> Self {
        let miss = Miss { path: KeyPath::default(), rest: name, keys: Vec::new(), is_list: false };
        let mut search = Self { schema, matches: Vec::new(), miss, visits: 0 };
        let start = SettingMatch { place: Some(SourceSpan::default()), ..SettingMatch::default() };
        search.visit(schema.root, Some(root), name, start);
        search.matches.sort_by_key(|it| (it.rank(), it.path.0.len()));
        search
    }

    /// Whether the search ended before it had tried everything.
    pub fn gave_up(&self) -> bool {
        self.visits > MAX_VISITS
    }

    fn visit(&mut self, id: TypeIndex, node: Option<&TreeNode>, name: N, so_far: SettingMatch<'s>) {
        self.visits += if so_far.path.0.len() > MAX_DEPTH { MAX_VISITS } else { 1 };
        if self.gave_up() {
            return;
        } else if name.len() == 0 {
            let place = so_far.place.map(|_| node.map(TreeNode::latest_place).unwrap_or_default());
            let is_text = node.is_some_and(|node| node.as_str().is_some());
            if self.matches.iter().all(|other| other.path != so_far.path) {
                self.matches.push(SettingMatch { ty: id, place, is_text, ..so_far });
            }
            return;
        }
        let is_none = node.is_none_or(TreeNode::is_null) && self.schema.is_optional(id);
        let is_unit_variant = node.is_some_and(|node| node.as_str().is_some());
        let so_far = if is_none || is_unit_variant { so_far.absent() } else { so_far };
        let list = node.filter(|node| node.as_list().is_some());
        let id = list.map_or(id, |list| self.schema.type_of(id, list));
        match self.schema.shape(id) {
            TypeShape::Opaque(_) if list.is_some() && N::IS_EXACT => {
                self.in_list(id, list, name, &so_far)
            }
            TypeShape::List(_) | TypeShape::Tuple(_) => self.in_list(id, list, name, &so_far),
            _ => self.in_table(id, node.and_then(TreeNode::as_table), name, &so_far),
        }
    }

    fn note_miss(
        &mut self,
        rest: N,
        so_far: &SettingMatch<'s>,
        keys: Vec<&'static str>,
        is_list: bool,
    ) {
        if rest.len() < self.miss.rest.len() || self.visits == 1 {
            self.miss = Miss { path: so_far.path.clone(), rest, keys, is_list };
        }
    }

    fn in_list(
        &mut self,
        id: TypeIndex,
        list: Option<&TreeNode>,
        name: N,
        so_far: &SettingMatch<'s>,
    ) {
        self.note_miss(name, so_far, Vec::new(), true);
        let is_digits = |key: &str| key.bytes().all(|byte| byte.is_ascii_digit());
        for (key, rest) in name.splits().into_iter().filter(|(key, _)| is_digits(key)) {
            let Ok(index) = key.parse() else { continue };
            let entry = list.and_then(|list| list.as_list()?.get(index));
            let next = so_far.then(KeyStep::Index(index));
            let next = if entry.is_some() { next } else { next.absent() };
            self.visit(self.schema.entry_type(id, index), entry, rest, next);
        }
    }

    fn in_table(
        &mut self,
        id: TypeIndex,
        table: Option<&Table>,
        name: N,
        so_far: &SettingMatch<'s>,
    ) {
        let (section, all) =
            (self.schema.section(id, table.as_slice()), self.schema.section(id, &[]));
        self.note_miss(name, so_far, all.main_keys(), false);
        for field in &section.fields {
            self.in_field(field, table, name, so_far);
        }
        for field in all.fields.iter().filter(|field| section.field(field.keys[0]).is_none()) {
            let wrong_variant = so_far.wrong_variant.or_else(|| self.owners(&section, field));
            self.in_field(
                field,
                None,
                name,
                &SettingMatch { wrong_variant, ..so_far.clone().absent() },
            );
        }
        // A path need not name a variant or its `content` key, and may name a flattened field.
        let contents = section.enums.iter().filter_map(|(_, variant)| Some(&(*variant)?.content));
        for content in contents.filter(|content| !content.is_flattened()) {
            let node = table.and_then(|table| section.get(table, content.keys[0]));
            let next = so_far.then(KeyStep::Field(content.keys[0].into()));
            self.visit(content.ty, node.map(|(_, node)| node), name, next);
        }
        for field in section.flattened.iter().filter(|field| !field.name.is_empty()) {
            if let Some(rest) = name.after(field.name).filter(|rest| rest.len() > 0) {
                self.in_table(
                    id,
                    table,
                    rest,
                    &SettingMatch { uses_source_name: true, ..so_far.clone() },
                );
            }
        }
        if let Some(values) = section.others.filter(|ty| N::IS_EXACT || *ty != TypeIndex::UNKNOWN) {
            self.in_map((&section, values), table, name, so_far);
        }
    }

    /// For a field that is not in `section`: the variant that has it, and the one that a tag names.
    fn owners(
        &self,
        section: &Section<'s>,
        field: &SchemaField,
    ) -> Option<(&'s SchemaVariant, &'s SchemaVariant)> {
        section.enums.iter().filter(|(it, _)| it.tag.is_some()).find_map(|(it, chosen)| {
            let has_field = |variant: &&SchemaVariant| {
                let fields = self.schema.content_section(it, variant).fields;
                fields.iter().any(|other| ptr::eq(*other, field))
            };
            Some((it.tagged().find(has_field)?, (*chosen)?))
        })
    }

    fn in_field(
        &mut self,
        field: &SchemaField,
        table: Option<&Table>,
        name: N,
        so_far: &SettingMatch<'s>,
    ) {
        let main = field.keys[0];
        let own = field.keys.iter().map(|key| (*key, main, field.ty));
        let old = field.old_keys.iter().map(|(key, ty)| (*key, *key, *ty));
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

    fn in_map(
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
            // A misspelt field of an entry would otherwise be the key of a new one.
            let lacks_a_field = !N::IS_EXACT && rest.len() == 0 && self.schema.is_section(values);
            if !is_present && !lacks_a_field && section.field(&key).is_none() {
                let mut next = so_far.then(section.step(&key)).absent();
                next.new_keys += 1;
                self.visit(values, None, rest, next);
            }
        }
    }
}
