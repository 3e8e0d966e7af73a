/* host CASE [ARGUMENT...]: does what programs do that the watcher must not turn into a crash or a
 * hang. It makes no context, and so needs texelgl's libGL. */
#include <GL/gl.h>
#include <assert.h>
#include <dlfcn.h>
#include <pthread.h>
#include <semaphore.h>
#include <signal.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

static char **arguments;
static sem_t ready;

static void *upload(void *unused)
{
    static const GLubyte pixels[8][8][4];
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 8, 8, 0, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    assert(glGetError() == GL_NO_ERROR);
    return unused;
}

static pthread_t start(void *(*run)(void *))
{
    pthread_t thread;
    assert(pthread_create(&thread, NULL, run, NULL) == 0);
    return thread;
}

static void *upload_for_ever(void *unused)
{
    upload(NULL);
    sem_post(&ready);
    for (;;) {
        upload(NULL);
        pthread_testcancel();
    }
    return unused;
}

static pthread_t start_uploading(void)
{
    const pthread_t thread = start(upload_for_ever);
    sem_wait(&ready);
    return thread;
}

static void cancel(void)
{
    for (int round = 0; round < 8; round++) {
        void *result;
        const pthread_t thread = start_uploading();
        pthread_cancel(thread);
        assert(pthread_join(thread, &result) == 0 && result == PTHREAD_CANCELED);
    }
}

static void exit_while_uploading(void)
{
    start_uploading();
    start_uploading();
}

static void fork_while_uploading(void)
{
    upload(NULL);
    exit_while_uploading();
    for (int round = 0; round < 20; round++) {
        int status;
        const pid_t child = fork();
        if (child == 0) {
            alarm(20);
            upload(NULL);
            _exit(0);
        }
        assert(waitpid(child, &status, 0) == child && status == 0);
    }
}

static void *upload_when_ready(void *unused)
{
    sem_wait(&ready);
    return upload(unused);
}

/* Lets the other thread's first call get as far as the loader's lock. */
void while_loading(void)
{
    sem_post(&ready);
    usleep(200 * 1000);
    upload(NULL);
}

static void constructor(void)
{
    upload(NULL);
    const pthread_t thread = start(upload_when_ready);
    assert(dlopen(arguments[0], RTLD_NOW));
    pthread_join(thread, NULL);
}

static void small_stack(void)
{
    pthread_t thread;
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    assert(pthread_attr_setstacksize(&attributes, 128 << 10) == 0);
    assert(pthread_create(&thread, &attributes, upload, NULL) == 0);
    pthread_join(thread, NULL);
}

/* The name, in each backtrace, makes the summary larger than a socket's buffer. */
#define FOUR(text) text text text text
static void many_findings(void) __asm__(FOUR(FOUR(FOUR(FOUR("long_name")))));
static void many_findings(void)
{
    upload(NULL);
    FOUR(FOUR(FOUR(FOUR(glBindTexture(GL_LINEAR, 0);))))
}

static void unload(void)
{
    void *library = dlopen(arguments[0], RTLD_NOW);
    assert(library && dlclose(library) == 0);
}

/* Runs a program whose stderr is a pipe that nobody reads. */
static void without_stderr(void)
{
    int ends[2];
    assert(pipe(ends) == 0 && close(ends[0]) == 0 && dup2(ends[1], STDERR_FILENO) >= 0);
    signal(SIGPIPE, SIG_DFL);
    execvp(arguments[0], arguments);
    _exit(127);
}

int main(int count, char **words)
{
    static const struct {
        const char *name;
        void (*run)(void);
    } cases[] = {
        {"cancel", cancel},
        {"exit", exit_while_uploading},
        {"fork", fork_while_uploading},
        {"constructor", constructor},
        {"small_stack", small_stack},
        {"many_findings", many_findings},
        {"unload", unload},
        {"without_stderr", without_stderr},
    };
    arguments = words + 2;
    sem_init(&ready, 0, 0);
    for (size_t index = 0; count > 1 && index < sizeof cases / sizeof *cases; index++) {
        if (strcmp(cases[index].name, words[1]) == 0) {
            cases[index].run();
            return 0;
        }
    }
    return 2;
}
