/* A process holds one libGL, so each library runs in a copy of this program and takes orders. */
#ifndef WORKER_H
#define WORKER_H

#include <stdbool.h>
#include <sys/types.h>

/* OURS is whichever libGL the loader gave this process. */
typedef enum { OURS, LLVMPIPE, LIBRARY_COUNT } Library;

typedef enum { OPEN, BEGIN, BEGIN_NICEST, TIME, TIME_MEMCPY, END, FIRST_TEXTURE } Order;

typedef struct {
    bool ok;
    double value; /* seconds; END gives the PSNR, and FIRST_TEXTURE the peak MiB */
    char renderer[96];
} Reply;

typedef struct {
    pid_t process;
    int socket;
} Worker;

Worker worker_start(Library library);

/* `number` is the case to begin. A worker that has died replies that it is not ok. */
Reply worker_ask(Worker worker, Order order, int number);

void worker_stop(Worker worker);

/* Makes the next worker that begins to decode supply the blocks for all. */
void forget_shared_blocks(void);

/* The worker's side. */
int serve_orders(void);

#endif
