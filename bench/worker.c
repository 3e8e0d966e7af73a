#include "worker.h"

#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include "meters.h"
#include "trial.h"

/* A worker finds its orders on standard input, and the shared blocks here. */
enum { BLOCKS_FILE = 3 };

typedef struct {
    Order order;
    int number;
} Request;

static int blocks_file(void)
{
    static FILE *file;
    if (!file && !(file = tmpfile()))
        die("cannot make a temporary file");
    return fileno(file);
}

void forget_shared_blocks(void)
{
    if (ftruncate(blocks_file(), 0))
        die("cannot empty a temporary file");
}

static char **environment_for(Library library)
{
    size_t count = 0, kept = 0;
    while (environ[count])
        count++;
    char **variables = allocate((count + 3) * sizeof *variables);
    if (library == LLVMPIPE) {
        variables[kept++] = "LIBGL_ALWAYS_SOFTWARE=1";
        variables[kept++] = "GALLIUM_DRIVER=llvmpipe";
    }
    for (size_t i = 0; i < count; i++)
        if (library == OURS || strncmp(environ[i], "LD_", 3))
            variables[kept++] = environ[i];
    return variables;
}

Worker worker_start(Library library)
{
    int blocks = blocks_file(), sockets[2];
    if (socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, sockets))
        die("cannot make a socket pair");
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, sockets[1], STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&actions, blocks, BLOCKS_FILE);
    char *arguments[] = {"bench", "--worker", NULL}, **variables = environment_for(library);
    Worker worker = {.socket = sockets[0]};
    if (posix_spawn(&worker.process, "/proc/self/exe", &actions, NULL, arguments, variables))
        die("cannot start a worker");
    posix_spawn_file_actions_destroy(&actions);
    free(variables);
    close(sockets[1]);
    return worker;
}

Reply worker_ask(Worker worker, Order order, int number)
{
    Request request = {order, number};
    Reply reply;
    if (send(worker.socket, &request, sizeof request, MSG_NOSIGNAL) != sizeof request ||
        recv(worker.socket, &reply, sizeof reply, 0) != sizeof reply)
        return (Reply){.ok = false, .value = NAN};
    return reply;
}

void worker_stop(Worker worker)
{
    close(worker.socket);
    waitpid(worker.process, NULL, 0);
}

/* What a short-lived test program does: a context on a pbuffer, and one texture there and back. */
static bool first_texture(void)
{
    if (!open_pbuffer(1024, 0))
        return false;

    static uint8_t sent[64 * 64 * 4], returned[sizeof sent];
    fill_with_noise(sent, sizeof sent, GL_UNSIGNED_BYTE);
    bind_new_texture(GL_TEXTURE_2D);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 64, 64, 0, GL_RGBA, GL_UNSIGNED_BYTE, sent);
    glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_UNSIGNED_BYTE, returned);
    return !memcmp(sent, returned, sizeof sent);
}

int serve_orders(void)
{
    Trial trial = {0};
    for (Request request; read(STDIN_FILENO, &request, sizeof request) == sizeof request;) {
        Reply reply = {.ok = true};
        switch (request.order) {
        case OPEN: open_context(false); break;
        case BEGIN:
        case BEGIN_NICEST:
            glHint(GL_TEXTURE_COMPRESSION_HINT, request.order == BEGIN ? GL_DONT_CARE : GL_NICEST);
            trial = trial_begin(&CASES[request.number], BLOCKS_FILE);
            break;
        case TIME: reply.value = trial_time(&trial); break;
        case TIME_MEMCPY: reply.value = trial_time_memcpy(&trial); break;
        case END: reply.ok = trial_end(&trial, &reply.value); break;
        case FIRST_TEXTURE:
            reply.ok = first_texture();
            reply.value = process_mib("VmHWM:");
            break;
        }
        if (reply.ok)
            snprintf(reply.renderer, sizeof reply.renderer, "%s", glGetString(GL_RENDERER));
        if (write(STDIN_FILENO, &reply, sizeof reply) != sizeof reply)
            return EXIT_FAILURE;
    }
    return EXIT_SUCCESS;
}
