/** The page in which a person runs a study. It is the scripts among this package's resources, which call the routes. */
package io.github.w2bgp.service.page;
