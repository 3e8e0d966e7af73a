/* Query objects, and conditional rendering (sections 4.2, 4.3 and 10.9). */
#include "harness/canvas.h"

static GLuint new_query(void)
{
    GLuint query = 0;
    gl.GenQueries(1, &query);
    return query;
}

static GLuint64 result_of(GLuint query)
{
    GLuint64 result = 12345;
    gl.GetQueryObjectui64v(query, GL_QUERY_RESULT, &result);
    return result;
}

/* A query over a rectangle that is one pixel high. */
static GLuint query_row(GLenum target, GLuint query, GLfloat width)
{
    gl.BeginQuery(target, query);
    gl.Rectf(0, 0, width, 1);
    gl.EndQuery(target);
    return query;
}

TEST(samples, COMPAT, "A query counts the fragments of its own span that pass the depth test")
{
    open_pixel_canvas(8, 8);
    gl.Enable(GL_DEPTH_TEST);
    GLuint first = query_row(GL_SAMPLES_PASSED, new_query(), 3);
    GLuint second = query_row(GL_SAMPLES_PASSED, new_query(), 4);
    query_row(GL_SAMPLES_PASSED, second, 6);
    GLuint any = query_row(GL_ANY_SAMPLES_PASSED, new_query(), 8);
    GLuint none = query_row(GL_ANY_SAMPLES_PASSED, new_query(), 8);
    gl.Rectf(0, 0, 8, 8);
    EXPECT_INT(result_of(first), 3);
    EXPECT_INT(result_of(second), 2);
    EXPECT_INT(result_of(any), GL_TRUE);
    EXPECT_INT(result_of(none), GL_FALSE);
}

TEST(pixel_rectangles, COMPAT, "Drawn pixels are counted, and cleared ones are not")
{
    open_canvas(8, 8);
    GLuint query = new_query();
    gl.BeginQuery(GL_SAMPLES_PASSED, query);
    gl.Clear(GL_COLOR_BUFFER_BIT);
    gl.DrawPixels(3, 2, GL_RED, GL_FLOAT, (GLfloat[6]){0});
    gl.EndQuery(GL_SAMPLES_PASSED);
    EXPECT_INT(result_of(query), 6);
}

TEST(life, BOTH, "A query exists from its first use, for one target, and one at a time is active")
{
    GLuint query = new_query();
    EXPECT_INT(gl.IsQuery(query), GL_FALSE);
    EXPECT_ERROR(GL_INVALID_OPERATION, result_of(query));
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.BeginQuery(GL_SAMPLES_PASSED, 0));
    EXPECT_ERROR(GL_INVALID_ENUM, gl.BeginQuery(GL_TIMESTAMP, query));
    EXPECT_OK(gl.BeginQuery(GL_SAMPLES_PASSED, query));
    GLint current = 0;
    gl.GetQueryiv(GL_SAMPLES_PASSED, GL_CURRENT_QUERY, &current);
    EXPECT_INT(current, query);
    EXPECT_ERROR(GL_INVALID_OPERATION, result_of(query));
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.BeginQuery(GL_ANY_SAMPLES_PASSED, new_query()));
    EXPECT_OK(gl.EndQuery(GL_SAMPLES_PASSED));
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.EndQuery(GL_SAMPLES_PASSED));
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.BeginQuery(GL_TIME_ELAPSED, query));
    EXPECT_INT(gl.IsQuery(query), GL_TRUE);
    gl.DeleteQueries(1, &query);
    EXPECT_INT(gl.IsQuery(query), GL_FALSE);
}

TEST(time, COMPAT, "Timestamps enclose the time that a query between them measures")
{
    open_pixel_canvas(8, 8);
    GLuint before = new_query(), after = new_query();
    gl.QueryCounter(before, GL_TIMESTAMP);
    gl.Finish();
    GLuint64 elapsed = result_of(query_row(GL_TIME_ELAPSED, new_query(), 8));
    EXPECT_OK(gl.QueryCounter(after, GL_TIMESTAMP));
    EXPECT_TRUE(result_of(before) + elapsed <= result_of(after));
    EXPECT_TRUE(result_of(before) < result_of(after));
}

TEST(condition, COMPAT, "Nothing is drawn or cleared under a query that counted nothing")
{
    open_pixel_canvas(8, 8);
    GLuint none = query_row(GL_SAMPLES_PASSED, new_query(), 0);
    gl.ClearColor(1, 0, 0, 1);
    EXPECT_OK(gl.BeginConditionalRender(none, GL_QUERY_WAIT));
    gl.Clear(GL_COLOR_BUFFER_BIT);
    gl.Rectf(0, 0, 8, 8);
    gl.DrawPixels(1, 1, GL_RED, GL_FLOAT, (GLfloat[]){1});
    gl.EndConditionalRender();
    EXPECT_INT(count_pixels(0), 64);
    gl.BeginConditionalRender(none, GL_QUERY_WAIT_INVERTED);
    gl.Rectf(0, 0, 8, 1);
    gl.EndConditionalRender();
    EXPECT_INT(count_pixels(0xFFFFFFFF), 8);
    EXPECT_ERROR(GL_INVALID_OPERATION, gl.EndConditionalRender());
}
