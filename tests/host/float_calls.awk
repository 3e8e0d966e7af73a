# From the headers, writes a call of each GL function that takes floating-point numbers. The names
# in the calls are those of float_modes.c.
/^(GLAPI )?void (GL)?(APIENTRY )? *gl[A-Z]/ || text { text = text $0 }
text ~ /;/ {
    name = parameters = text
    text = ""
    sub(/ *\(.*/, "", name)
    sub(/.* /, "", name)
    gsub(/.*\(|\).*/, "", parameters)
    if (parameters !~ /GL(float|double|clamp[fd])/ || name ~ /^glGet/ || seen[name]++)
        next
    count = split(parameters, parameter, ",")
    call = ""
    for (i = 1; i <= count; i++)
        call = call (i > 1 ? ", " : "") argument(parameter[i])
    print "CALL(" name ", " call ")"
}

function argument(declaration,    kind) {
    kind = declaration ~ /GL(double|clampd)/ ? "doubles" : declaration ~ /GL(float|clampf)/ ? "floats" : ""
    if (declaration ~ /\*/)
        return "(void *)" (kind ? kind : "zeros")
    if (kind)
        return "*" kind
    return declaration ~ /GLenum/ ? "token" : declaration ~ /stride/ ? "4" : "1"
}
