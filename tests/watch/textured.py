"""A correct PyOpenGL program with one mipmapped texture."""

from OpenGL import GL, GLUT

GLUT.glutInit()
GLUT.glutInitWindowSize(32, 32)
GLUT.glutCreateWindow(b"textured")
GL.glBindTexture(GL.GL_TEXTURE_2D, GL.glGenTextures(1))
texels = bytes(value for y in range(30) for x in range(33) for value in (7 * x, 8 * y, 128))
GL.glPixelStorei(GL.GL_UNPACK_ALIGNMENT, 1)
GL.glTexImage2D(GL.GL_TEXTURE_2D, 0, GL.GL_RGB, 33, 30, 0, GL.GL_RGB, GL.GL_UNSIGNED_BYTE, texels)
GL.glGenerateMipmap(GL.GL_TEXTURE_2D)
GL.glEnable(GL.GL_TEXTURE_2D)
GL.glRectf(-1, -1, 1, 1)
GL.glFinish()
