//! The `texelgl` command.

mod arguments;
mod collect;
mod findings;
mod info;
mod launch;
mod libgl;
mod manual;
mod report;

use std::io::{ErrorKind, Write};
use std::process::ExitCode;

use clap::Parser;
use texelgl_common::run::{self, CANNOT_START};

use arguments::Command;

/// As clap's, for a command line that makes no sense.
const BAD_USAGE: u8 = 2;

fn print(text: String) -> Result<u8, String> {
    match std::io::stdout().write_all(text.as_bytes()) {
        // A reader that has had enough, as `head` does, is no failure.
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(format!("cannot print: {error}"))
        }
        _ => Ok(0),
    }
}

fn main() -> ExitCode {
    let outcome = match Command::parse() {
        Command::Run(program) => launch::run(&program.words),
        Command::Watch(watch) => {
            watch.settings().and_then(|it| launch::watch(&it, &watch.program.words))
        }
        Command::Info => info::text().and_then(print),
        Command::Explain { id } => match findings::explain(id.as_deref()) {
            Ok(text) => print(text),
            Err(why) => {
                run::say(&format!("texelgl: {why}"));
                Ok(BAD_USAGE)
            }
        },
        Command::Completions { shell } => print(manual::completions(shell)),
        Command::Manual => print(manual::page()),
        Command::Collect => collect::serve().map(|()| 0),
    };
    ExitCode::from(outcome.unwrap_or_else(|why| {
        run::say(&format!("texelgl: {why}"));
        CANNOT_START as u8
    }))
}
