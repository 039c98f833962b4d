# One image for every service. From the checkout's root: docker build -f infra/Dockerfile -t dropspec .
FROM node:24-alpine AS build
WORKDIR /source
COPY . .
# The first install also builds dist/. The second leaves only what that needs to run.
RUN pnpm="npx --yes $(node -p 'require("./package.json").packageManager')" \
  && $pnpm install --frozen-lockfile \
  && rm -rf node_modules \
  && $pnpm install --frozen-lockfile --prod --ignore-scripts \
  && mkdir results

FROM node:24-alpine
WORKDIR /app
COPY --from=build /source/node_modules node_modules
COPY --from=build /source/package.json package.json
COPY --from=build /source/bin bin
COPY --from=build /source/dist dist
# A new volume that is mounted here takes over this owner.
COPY --from=build --chown=1000:1000 /source/results /results
ENV NODE_ENV=production
USER 1000:1000
ENTRYPOINT ["node", "/app/bin/dropspec.js"]
CMD ["--help"]
