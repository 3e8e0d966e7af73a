#include "tests/platforms.h"

struct osmesa_functions osmesa;

void load_osmesa(void)
{
    any_function (*find)(const char *) = switch_to_osmesa();
#define F(result, name, ...) osmesa.name = (result(*)(__VA_ARGS__))find("OSMesa" #name);
    OSMESA_FUNCTIONS
}
