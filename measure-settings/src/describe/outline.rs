//! Turns a [`Schema`] into the tree of [`Setting`]s that the template and the reference both print.

use std::collections::HashMap;

use crate::layers::variable_name;
use crate::path::{KeyPath, KeyStep};
use crate::save::file_form;
use crate::schema::{Enum, Schema, SchemaField, TypeIndex, TypeShape};
use crate::tree::TreeNode;

/// One key that a file may have.
pub(super) struct Setting {
    /// The full path, with `[N]` standing for an index and `.NAME` for the key of a map.
    pub path: KeyPath,
    pub key: &'static str,
    pub doc: &'static str,
    pub ty: TypeIndex,
    /// The enum variants that must be chosen for the setting to exist, outermost first.
    pub variants: Vec<&'static str>,
    pub presence: Presence,
    /// Whether the setting exists when the layers give only the required values. One inside an
    /// optional table, a list or a variant that is not the default does not.
    pub exists_by_default: bool,
    /// The settings inside this one, if it is a table or its entries are tables.
    pub section: Option<InnerTable>,
}

/// Whether a setting has to be given.
pub(super) enum Presence {
    Required,
    /// The setting may be left out. It is then `None`, or has a default that cannot be shown.
    Optional,
    /// The setting has this default, in the form that a file would have it.
    Default(TreeNode),
}

/// The table that a [`Setting`] is, or that each of its entries is.
pub(super) struct InnerTable {
    /// The path of the table: the setting's path, followed by any `[N]` or `.NAME`.
    pub path: KeyPath,
    /// Whether the setting is this table itself, as a struct is, and so needs no `key = value`
    /// line. It is `false` for a list, a map, and an enum with no tag.
    pub is_setting_itself: bool,
    pub settings: Vec<Setting>,
}

/// What the settings of one table inherit from it. See [`Setting`] for the fields that they share.
#[derive(Clone)]
struct TableContext<'a> {
    path: KeyPath,
    variants: Vec<&'static str>,
    /// The default of the whole table, which takes priority over the defaults of its fields.
    default: Option<&'a TreeNode>,
    exists_by_default: bool,
    /// The types of the enclosing tables, to stop at a type that contains itself.
    outer: Vec<TypeIndex>,
}

/// Lists the top-level settings, each with the settings inside it.
pub(super) fn outline(schema: &Schema) -> Vec<Setting> {
    let (path, variants, outer) = Default::default();
    let context = TableContext { path, variants, default: None, exists_by_default: true, outer };
    schema.entries_of(schema.root, context).map_or_else(Vec::new, |section| section.settings)
}

impl Schema {
    /// Describes the table that a value of the type `id` is, looking through lists and maps to
    /// their entries. Returns `None` if there is no such table, or if it has no settings.
    fn entries_of(&self, id: TypeIndex, mut context: TableContext<'_>) -> Option<InnerTable> {
        let (step, inner) = match self.shape(id) {
            _ if context.outer.contains(&self.definition(id)) => return None,
            TypeShape::List(list) => (KeyStep::Entry("N".into()), list.entries),
            TypeShape::Map { values, .. } => (KeyStep::Field("NAME".into()), *values),
            shape => {
                let has_own_keys = matches!(
                    shape,
                    TypeShape::Struct(_) | TypeShape::Enum(Enum { tag: Some(_), .. })
                );
                context.exists_by_default &= has_own_keys;
                let (path, settings) = (context.path.clone(), self.settings_of(id, context));
                return (!settings.is_empty()).then_some(InnerTable {
                    path,
                    is_setting_itself: has_own_keys,
                    settings,
                });
            }
        };
        context.path.0.push(step);
        context.outer.push(self.definition(id));
        let entry = TableContext { default: None, exists_by_default: false, ..context };
        self.entries_of(inner, entry)
            .map(|section| InnerTable { is_setting_itself: false, ..section })
    }

    /// Lists the settings of a struct, or of all the variants of an enum.
    fn settings_of(&self, id: TypeIndex, mut context: TableContext<'_>) -> Vec<Setting> {
        if context.outer.contains(&self.definition(id)) {
            return Vec::new();
        }
        context.outer.push(self.definition(id));
        let table = context.default.and_then(TreeNode::as_table);
        match self.shape(id) {
            TypeShape::Struct(it) => {
                it.fields.iter().flat_map(|it| self.of_field(id, it, &context)).collect()
            }
            TypeShape::Enum(it) => {
                let chosen = table.and_then(|table| self.section(id, &[table]).variant(it));
                let mut settings: Vec<_> =
                    it.tag.iter().flat_map(|tag| self.of_field(id, tag, &context)).collect();
                for variant in &it.variants {
                    let mut context = context.clone();
                    context.variants.push(variant.keys[0]);
                    context.exists_by_default &= chosen == Some(variant);
                    context.default = context.default.filter(|_| chosen == Some(variant));
                    if !matches!(self.shape(variant.content.ty), TypeShape::Unit) {
                        settings.extend(self.of_field(id, &variant.content, &context));
                    }
                }
                settings
            }
            _ => Vec::new(),
        }
    }

    /// Spells a default as the field's attribute does (`"10 min"` and not `"600 s"`) if that is the
    /// same value, and otherwise with its units written out.
    fn as_declared(&self, field: &SchemaField, default: &TreeNode) -> TreeNode {
        let declared = field.default_text.map(TreeNode::string);
        let is_same = |declared: &TreeNode| match self.shape(field.ty) {
            TypeShape::Quantity(info) => {
                declared.as_quantity(info).is_some_and(|it| Some(it) == default.as_quantity(info))
            }
            _ => false,
        };
        declared.filter(is_same).unwrap_or_else(|| self.with_explicit_units(field.ty, default))
    }

    /// Returns the one setting for `field`, or all the settings of its type if it is flattened.
    fn of_field(
        &self,
        parent: TypeIndex,
        field: &SchemaField,
        table: &TableContext<'_>,
    ) -> Vec<Setting> {
        let mut context = table.clone();
        if field.is_flattened() {
            let is_optional = self.is_optional(field.ty);
            context.exists_by_default &= !is_optional;
            let mut settings = self.settings_of(field.ty, context);
            for setting in
                settings.iter_mut().filter(|it| is_optional && it.variants == table.variants)
            {
                if matches!(setting.presence, Presence::Required) {
                    setting.presence = Presence::Optional;
                }
            }
            return settings;
        }
        let in_table = |table: &TreeNode| {
            let table = table.as_table()?;
            field.keys.iter().find_map(|key| Some((*key, table.get(*key)?.clone())))
        };
        let own = || Some((field.keys[0], self.default_of(field)?));
        let (key, default) = table.default.and_then(in_table).or_else(own).unzip();
        let is_required = default.is_none() && self.is_required(parent, field);
        let default = default.filter(|default| !default.is_null());
        let is_shown = |default: &&TreeNode| !default.holds_secret() && !self.is_secret(field.ty);
        let shown = default.as_ref().filter(is_shown).map(|it| self.as_declared(field, it));
        let presence = match shown.and_then(|shown| file_form(self, field.ty, &shown)) {
            Some(default) => Presence::Default(default),
            None if is_required => Presence::Required,
            None => Presence::Optional,
        };
        let key = key.unwrap_or(field.keys[0]);
        context.path.0.push(KeyStep::Field(key.into()));
        context.exists_by_default &= is_required || default.is_some();
        let inside = TableContext { default: default.as_ref(), ..context.clone() };
        let section = self.entries_of(field.ty, inside);
        let TableContext { path, variants, exists_by_default, .. } = context;
        let (doc, ty) = (field.doc, field.ty);
        vec![Setting { path, key, doc, ty, variants, presence, exists_by_default, section }]
    }
}

/// Lists `settings` and all the settings inside them, each parent before its children.
pub(super) fn all_settings(settings: &[Setting]) -> Vec<&Setting> {
    let mut all = Vec::new();
    for setting in settings {
        all.push(setting);
        all.extend(setting.section.iter().flat_map(|section| all_settings(&section.settings)));
    }
    all
}

/// Works out the name of each setting's environment variable.
pub(super) struct VariableNames<'a> {
    /// The prefix of the variables, or `None` if the loader reads none.
    prefix: Option<&'a str>,
    /// For each name spelled with single `_`s, the setting that it sets: the least deeply nested
    /// one that it matches.
    by_short_name: HashMap<String, &'a KeyPath>,
}

impl<'a> VariableNames<'a> {
    pub fn new(prefix: Option<&'a str>, settings: &'a [Setting]) -> Self {
        let mut paths: Vec<_> =
            all_settings(settings).iter().map(|setting| &setting.path).collect();
        paths.sort_by_key(|path| path.0.len());
        let named = |path: &'a KeyPath| Some((variable_name(prefix?, path.keys(), "_"), path));
        Self { prefix, by_short_name: paths.into_iter().rev().filter_map(named).collect() }
    }

    /// The name of the variable for `setting`. It has `__` between the keys if the name with `_`
    /// would set another setting.
    pub fn of(&self, setting: &Setting) -> Option<String> {
        let name = |separator| Some(variable_name(self.prefix?, setting.path.keys(), separator));
        name("_").filter(|name| *self.by_short_name[name] == setting.path).or_else(|| name("__"))
    }
}
