/* A plug-in that calls back into its host while the loader's lock is held. */
void while_loading(void);

__attribute__((constructor)) static void start(void)
{
    while_loading();
}
