//! The parts of a Khronos registry that the generators need.

use std::collections::{BTreeMap, HashSet};

use roxmltree::{Document, Node};

/// A C declaration, such as `const GLfloat *params`.
pub struct Declaration {
    pub name: String,
    pub c_type: String,
}

pub struct Command {
    pub name: String,
    pub returns: String,
    pub parameters: Vec<Declaration>,
    pub alias_of: Option<String>,
}

/// A version or an extension, with the names that it brings.
pub struct Section {
    pub name: String,
    pub is_extension: bool,
    pub enums: Vec<String>,
    pub commands: Vec<String>,
}

pub struct Registry {
    /// Each enum's value as C text.
    pub enums: BTreeMap<String, String>,
    pub commands: BTreeMap<String, Command>,
    /// Versions in order, then extensions.
    pub sections: Vec<Section>,
}

impl Registry {
    /// Reads every command of `xml`, and the enums and sections of one `api`.
    pub fn parse(xml: &[u8], api: &str) -> Self {
        let text = std::str::from_utf8(xml).expect("the registry is UTF-8");
        let document = Document::parse(text).expect("the registry is XML");
        let root = document.root_element();
        let for_api = |node: &Node| node.attribute("api").is_none_or(|only| only == api);

        let enums = children(root, "enums")
            .flat_map(|group| children(group, "enum"))
            .filter(for_api)
            .map(|node| {
                let suffix = node.attribute("type").unwrap_or_default();
                (attribute(node, "name"), attribute(node, "value") + suffix)
            })
            .collect();

        let commands = children(root, "commands")
            .flat_map(|group| children(group, "command"))
            .map(command)
            .map(|command| (command.name.clone(), command))
            .collect();

        let extensions = children(root, "extensions")
            .flat_map(|group| children(group, "extension"))
            .filter(|node| attribute(*node, "supported").split('|').any(|name| name == api));
        let sections = children(root, "feature")
            .filter(for_api)
            .chain(extensions)
            .map(|node| {
                let required = |tag| {
                    children(node, "require")
                        .filter(for_api)
                        .flat_map(|group| children(group, tag))
                        .map(|item| attribute(item, "name"))
                        .collect()
                };
                Section {
                    name: attribute(node, "name"),
                    is_extension: node.has_tag_name("extension"),
                    enums: required("enum"),
                    commands: required("command"),
                }
            })
            .collect();

        Self { enums, commands, sections }
    }

    pub fn section(&self, name: &str) -> &Section {
        self.sections.iter().find(|section| section.name == name).expect("a registered section")
    }

    /// A line for each version and extension: its name, then its commands.
    pub fn extension_list(&self) -> String {
        (self.sections.iter())
            .map(|section| format!("{} {}\n", section.name, section.commands.join(" ")))
            .collect()
    }

    /// The enums of every section, each once, those of the core versions first.
    pub fn required_enums(&self) -> impl Iterator<Item = (&str, &str)> {
        let mut seen = HashSet::new();
        self.sections
            .iter()
            .flat_map(|section| &section.enums)
            .filter(move |name| seen.insert(*name))
            .map(|name| (name.as_str(), self.enums[name].as_str()))
    }
}

fn children<'a>(node: Node<'a, 'a>, tag: &'static str) -> impl Iterator<Item = Node<'a, 'a>> {
    node.children().filter(move |child| child.has_tag_name(tag))
}

fn attribute(node: Node, name: &str) -> String {
    node.attribute(name).unwrap_or_default().to_owned()
}

fn command(node: Node) -> Command {
    let prototype = declaration(children(node, "proto").next().expect("a prototype"));
    Command {
        name: prototype.name,
        returns: prototype.c_type,
        parameters: children(node, "param").map(declaration).collect(),
        alias_of: children(node, "alias").next().map(|alias| attribute(alias, "name")),
    }
}

fn declaration(node: Node) -> Declaration {
    let name = children(node, "name").next().expect("a name");
    let mut c_type: String = node
        .children()
        .take_while(|child| *child != name)
        .filter_map(|child| child.text())
        .collect();
    // An array parameter is a pointer.
    if name.tail().is_some_and(|tail| tail.contains('[')) {
        c_type.push('*');
    }
    Declaration { name: name.text().unwrap_or_default().into(), c_type: c_type.trim().into() }
}
