//! The collector: one process for an output folder, which every watched process talks to.

mod client;
mod explain;
mod inventory;
mod judge;
mod ledger;
mod repeats;
mod session;
mod store;
mod symbols;

use std::fs::File;
use std::io::{self, Read};
use std::net::Shutdown;
use std::os::fd::{AsFd, AsRawFd, FromRawFd};
use std::os::unix::net::{UnixListener, UnixStream};

use texelgl_common::protocol::{self, Message, Reply};
use texelgl_common::run::{PATIENCE, Settings, is_own_user, peer};

use client::Client;
use session::{Answer, Session};

const TICK_MILLISECONDS: i32 = 500;
/// The most to take from one process before the others have their turn.
const TURN_BYTES: u64 = 16 << 20;

struct Connection {
    stream: UnixStream,
    received: Vec<u8>,
    client: Client,
    is_closed: bool,
}

/// Serves the listener on stdin until the last connection closes.
pub fn serve() -> Result<(), String> {
    // SAFETY: nothing else here uses stdin.
    let listener = unsafe { UnixListener::from_raw_fd(0) };
    listener.local_addr().map_err(|_| "collect is started by `texelgl watch`, not by hand")?;
    // SAFETY: no handler is lost. A file past `ulimit -f` is then an error, as on a full disk.
    unsafe { libc::signal(libc::SIGXFSZ, libc::SIG_IGN) };
    let stderr = detach().map_err(|error| error.to_string())?;
    match Settings::from_environment().and_then(|settings| Session::new(&settings, stderr)) {
        Ok(session) => serve_session(&listener, session),
        Err(refusal) => listener.accept().and_then(|(mut stream, _)| {
            protocol::send(&stream, &Reply { text: Some(refusal), is_failure: true }, &[])?;
            drop(listener);
            io::copy(&mut stream, &mut io::sink()).map(drop)
        }),
    }
    .map_err(|error| error.to_string())
}

/// Lets go of the program's files, so that its pipes close when it ends. Returns its stderr, which
/// libGL is kept from writing to.
fn detach() -> io::Result<File> {
    let open = std::fs::read_dir("/proc/self/fd")?.flatten();
    let open: Vec<i32> = open.filter_map(|it| it.file_name().to_str()?.parse().ok()).collect();
    // SAFETY: this process has opened nothing that is still in use.
    open.into_iter().filter(|it| *it > 2).for_each(|it| _ = unsafe { libc::close(it) });
    let stderr = io::stderr().as_fd().try_clone_to_owned()?.into();
    let null = File::options().write(true).open("/dev/null")?;
    // SAFETY: both stay open.
    [1, 2].into_iter().for_each(|it| _ = unsafe { libc::dup2(null.as_raw_fd(), it) });
    Ok(stderr)
}

fn serve_session(listener: &UnixListener, mut session: Session) -> io::Result<()> {
    listener.set_nonblocking(true)?;
    let mut connections: Vec<Connection> = Vec::new();
    loop {
        let sockets =
            connections.iter().map(|it| it.stream.as_raw_fd()).chain([listener.as_raw_fd()]);
        let mut polled: Vec<_> =
            sockets.map(|fd| libc::pollfd { fd, events: libc::POLLIN, revents: 0 }).collect();
        // SAFETY: the vector has that length.
        unsafe { libc::poll(polled.as_mut_ptr(), polled.len() as _, TICK_MILLISECONDS) };
        while let Ok((stream, _)) = listener.accept() {
            if is_own_user(&stream) && stream.set_nonblocking(true).is_ok() {
                let client = Client { pid: peer(&stream).pid, ..Client::default() };
                connections.push(Connection {
                    stream,
                    received: Vec::new(),
                    client,
                    is_closed: false,
                });
            }
        }
        let mut finishing = Vec::new();
        for (index, connection) in connections.iter_mut().enumerate() {
            finishing.extend(connection.serve(&mut session).map(|finish| (index, finish)));
        }
        for (index, finish) in finishing {
            // What a process sent before it died may have come since its turn.
            connections.iter_mut().for_each(|it| _ = it.serve(&mut session));
            let reply = session.finish(finish);
            connections[index].reply(&reply);
        }
        connections.retain(|connection| !connection.is_closed);
        if connections.is_empty() || session.is_superseded {
            session.close();
            return Ok(());
        }
        session.tick();
    }
}

impl Connection {
    /// Handles all that has come, but returns a request to finish.
    fn serve(&mut self, session: &mut Session) -> Option<session::Finish> {
        if self.is_closed {
            return None;
        }
        let has_ended = match (&self.stream).take(TURN_BYTES).read_to_end(&mut self.received) {
            Ok(length) => (length as u64) < TURN_BYTES,
            Err(error) => error.kind() != io::ErrorKind::WouldBlock,
        };
        let (mut used, mut finish) = (0, None);
        while let Some(frame) = protocol::frame_length(&self.received[used..])
            .and_then(|it| self.received[used..].get(..it))
        {
            used += frame.len();
            let Ok((message, raw)) = protocol::parse::<Message>(frame) else { continue };
            match session.handle(&mut self.client, message, raw) {
                Answer::None => {}
                Answer::Now(reply) => self.reply(&reply),
                Answer::Finish(request) => finish = Some(request),
            }
        }
        if used > 0 {
            self.received.drain(..used);
            self.received.shrink_to(2 * TURN_BYTES as usize);
        }
        if has_ended {
            self.is_closed = true;
            session.lose(&mut self.client);
        }
        finish
    }

    fn reply(&self, reply: &Reply) {
        // A summary may be larger than the socket's buffer.
        let _ = self.stream.set_nonblocking(false);
        let _ = self.stream.set_write_timeout(Some(PATIENCE));
        if protocol::send(&self.stream, reply, &[]).is_err() {
            // The process must not wait for the rest.
            let _ = self.stream.shutdown(Shutdown::Write);
        }
        let _ = self.stream.set_nonblocking(true);
    }
}
