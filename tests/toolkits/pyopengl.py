"""PyOpenGL uploads, draws and reads back, in a GLUT window or on OSMesa."""

import os

from OpenGL import GL, arrays

TEXELS = bytes([255, 0, 0, 255, 0, 255, 0, 255, 0, 0, 255, 255, 255, 255, 255, 255])

if os.environ.get("PYOPENGL_PLATFORM") == "osmesa":
    from OpenGL import osmesa

    context = osmesa.OSMesaCreateContext(osmesa.OSMESA_RGBA, None)
    buffer = arrays.GLubyteArray.zeros((2, 2, 4))
    assert osmesa.OSMesaMakeCurrent(context, buffer, GL.GL_UNSIGNED_BYTE, 2, 2)
else:
    from OpenGL import GLUT

    GLUT.glutInit()
    GLUT.glutCreateWindow(b"texelgl")

assert b"texelgl" in GL.glGetString(GL.GL_RENDERER)
CLIENT = GL.GL_RGBA, GL.GL_UNSIGNED_BYTE
GL.glTexImage2D(GL.GL_TEXTURE_2D, 0, GL.GL_RGBA8, 2, 2, 0, *CLIENT, TEXELS)
GL.glTexParameteri(GL.GL_TEXTURE_2D, GL.GL_TEXTURE_MIN_FILTER, GL.GL_LINEAR)
GL.glEnable(GL.GL_TEXTURE_2D)
GL.glViewport(0, 0, 2, 2)
GL.glBegin(GL.GL_QUADS)
for x, y in (0, 0), (1, 0), (1, 1), (0, 1):
    GL.glTexCoord2f(x, y)
    GL.glVertex2f(2 * x - 1, 2 * y - 1)
GL.glEnd()
assert bytes(GL.glReadPixels(0, 0, 2, 2, *CLIENT)) == TEXELS
