//! The settings of a type, as the template and the reference both list them.

use std::collections::HashMap;

use crate::layers::variable_name;
use crate::path::{KeyPath, KeyStep};
use crate::save::file_form;
use crate::schema::{Enum, Schema, SchemaField, TypeIndex, TypeShape};
use crate::tree::TreeNode;

/// One key of a table.
pub(super) struct Setting {
    /// It has `[N]` for an index, and `.NAME` for the key of a map.
    pub path: KeyPath,
    pub key: &'static str,
    pub doc: &'static str,
    pub ty: TypeIndex,
    /// The variants that it is only there with, from the outermost.
    pub variants: Vec<&'static str>,
    pub presence: Presence,
    /// Whether the settings have it when no layer gives anything but what is required.
    pub is_there_by_default: bool,
    /// The table that it is or whose entries are, if that has settings.
    pub section: Option<InnerTable>,
}

pub(super) enum Presence {
    Required,
    /// It may be left out. It is then `None`, or has a default that cannot be shown.
    Optional,
    /// With the default as a file would have it.
    Default(TreeNode),
}

pub(super) struct InnerTable {
    /// The setting's path, with any steps to an entry.
    pub path: KeyPath,
    /// Whether the setting is this table, and so has no value apart from its settings.
    pub is_the_setting: bool,
    pub settings: Vec<Setting>,
}

/// What the settings of one table share.
#[derive(Clone)]
struct TableContext<'a> {
    path: KeyPath,
    variants: Vec<&'static str>,
    /// The default of the table, which goes before those of its fields.
    default: Option<&'a TreeNode>,
    is_there_by_default: bool,
    /// The types of the tables that this one is in, since a type may hold itself.
    outer: Vec<TypeIndex>,
}

pub(super) fn outline(schema: &Schema) -> Vec<Setting> {
    let (path, variants, outer) = Default::default();
    let context = TableContext { path, variants, default: None, is_there_by_default: true, outer };
    schema.entries_of(schema.root, context).map_or_else(Vec::new, |section| section.settings)
}

impl Schema {
    /// The settings in the table that a value of the type is, or that each of its entries is.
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
                context.is_there_by_default &= has_own_keys;
                let (path, settings) = (context.path.clone(), self.settings_of(id, context));
                return (!settings.is_empty()).then_some(InnerTable {
                    path,
                    is_the_setting: has_own_keys,
                    settings,
                });
            }
        };
        context.path.0.push(step);
        context.outer.push(self.definition(id));
        let entry = TableContext { default: None, is_there_by_default: false, ..context };
        self.entries_of(inner, entry).map(|section| InnerTable { is_the_setting: false, ..section })
    }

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
                    context.is_there_by_default &= chosen == Some(variant);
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

    /// A default with its units, and as the field's attribute has it if that is the same value.
    fn as_declared(&self, field: &SchemaField, default: &TreeNode) -> TreeNode {
        let declared = field.default_text.map(TreeNode::string);
        let is_same = |declared: &TreeNode| match self.shape(field.ty) {
            TypeShape::Quantity(info) => {
                declared.as_quantity(info).is_some_and(|it| Some(it) == default.as_quantity(info))
            }
            _ => false,
        };
        declared.filter(is_same).unwrap_or_else(|| self.with_units(field.ty, default))
    }

    /// The setting that a field is, or those that it flattens.
    fn of_field(
        &self,
        owner: TypeIndex,
        field: &SchemaField,
        table: &TableContext<'_>,
    ) -> Vec<Setting> {
        let mut context = table.clone();
        if field.is_flattened() {
            let is_optional = self.is_optional(field.ty);
            context.is_there_by_default &= !is_optional;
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
        let is_required = default.is_none() && self.is_required(owner, field);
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
        context.is_there_by_default &= is_required || default.is_some();
        let inside = TableContext { default: default.as_ref(), ..context.clone() };
        let section = self.entries_of(field.ty, inside);
        let TableContext { path, variants, is_there_by_default, .. } = context;
        let (doc, ty) = (field.doc, field.ty);
        vec![Setting { path, key, doc, ty, variants, presence, is_there_by_default, section }]
    }
}

/// The settings and all those inside them, each before its own.
pub(super) fn flattened(settings: &[Setting]) -> Vec<&Setting> {
    let mut all = Vec::new();
    for setting in settings {
        all.push(setting);
        all.extend(setting.section.iter().flat_map(|section| flattened(&section.settings)));
    }
    all
}

/// Gives the name of each setting's variable, if the loader reads any.
pub(super) struct VariableNames<'a> {
    prefix: Option<&'a str>,
    /// The setting that each name with single `_`s is for: the shallowest that it fits.
    owners: HashMap<String, &'a KeyPath>,
}

impl<'a> VariableNames<'a> {
    pub fn new(prefix: Option<&'a str>, settings: &'a [Setting]) -> Self {
        let mut paths: Vec<_> = flattened(settings).iter().map(|setting| &setting.path).collect();
        paths.sort_by_key(|path| path.0.len());
        let named = |path: &'a KeyPath| Some((variable_name(prefix?, path.keys(), "_"), path));
        Self { prefix, owners: paths.into_iter().rev().filter_map(named).collect() }
    }

    pub fn of(&self, setting: &Setting) -> Option<String> {
        let name = |separator| Some(variable_name(self.prefix?, setting.path.keys(), separator));
        name("_").filter(|name| *self.owners[name] == setting.path).or_else(|| name("__"))
    }
}
