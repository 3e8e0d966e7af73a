//! The man page and the shell completions.

use clap::builder::{PossibleValue, PossibleValuesParser};
use clap::{Arg, Command, CommandFactory};
use clap_complete::Shell;

use crate::{arguments, findings};

/// The command line without the hidden subcommands, which the generators would offer.
fn public_command() -> Command {
    let whole = arguments::Command::command();
    let public = whole.get_subcommands().filter(|it| !it.is_hide_set()).cloned();
    Command::new("texelgl").version(env!("CARGO_PKG_VERSION")).subcommands(public)
}

pub fn completions(shell: Shell) -> String {
    let ids = findings::ALL.iter().map(|it| PossibleValue::new(it.name).help(it.title));
    let mut command = public_command().mut_subcommand("explain", |explain| {
        explain.mut_arg("id", |id| id.value_parser(PossibleValuesParser::new(ids)))
    });
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut command, "texelgl", &mut script);
    String::from_utf8_lossy(&script).into_owned()
}

pub fn page() -> String {
    let mut command = public_command().disable_help_subcommand(true).disable_help_flag(true);
    command.build();
    let commands: String = command.get_subcommands().cloned().map(section).collect();
    let findings = findings::ALL
        .iter()
        .map(|it| item(it.name, &format!("{}: {}", it.severity.name(), it.title)));
    include_str!("manual.1")
        .replace("@VERSION@", env!("CARGO_PKG_VERSION"))
        .replace("@COMMANDS@\n", &commands)
        .replace("@FINDINGS@\n", &findings.collect::<String>())
}

fn section(mut command: Command) -> String {
    let usage = command.render_usage().to_string();
    let usage = escaped(usage.trim_start_matches("Usage: "));
    let about = escaped(&command.get_about().unwrap_or_default().to_string());
    format!(".SS {usage}\n{about}.\n") + &command.get_arguments().map(argument).collect::<String>()
}

fn argument(argument: &Arg) -> String {
    let mut help = argument.get_help().unwrap_or_default().to_string();
    let values = argument.get_possible_values();
    if !values.is_empty() {
        let names: Vec<_> = values.iter().map(PossibleValue::get_name).collect();
        help += &format!(": {}", names.join(", "));
    }
    item(&argument.to_string(), &help)
}

fn item(term: &str, text: &str) -> String {
    format!(".TP\n.B {}\n{}\n", escaped(term), escaped(text))
}

fn escaped(text: &str) -> String {
    text.replace('\\', r"\e").replace('-', r"\-")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_page_has_every_variable() {
        let sources =
            [include_str!("../../../src/settings.rs"), include_str!("../../common/src/run.rs")];
        let literals = sources.iter().flat_map(|source| source.split('"'));
        let is_name = |text: &&str| text.chars().all(|it| it.is_ascii_uppercase() || it == '_');
        let names: Vec<_> =
            literals.filter(|it| it.starts_with("TEXELGL_")).filter(is_name).collect();
        assert!(names.contains(&"TEXELGL_DEBUG") && names.contains(&"TEXELGL_WATCH_OUT"));
        let page = page();
        for name in names {
            assert!(page.contains(name), "manual.1 lacks {name}");
        }
    }

    #[test]
    fn only_public_commands_are_offered() {
        for text in [page(), completions(Shell::Bash), completions(Shell::Zsh)] {
            let text = text.replace(r"\-", "-");
            assert!(text.contains("--max-disk") && text.contains("row-alignment"));
            assert!(!text.contains("collect"));
        }
    }
}
