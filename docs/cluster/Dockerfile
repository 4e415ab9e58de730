# The foresail command, built from this repository. The build context is the repository's root.
FROM node:22-slim
RUN npm install --global pnpm@10
WORKDIR /opt/foresail
COPY . .
RUN pnpm install --frozen-lockfile && pnpm run build

USER node
WORKDIR /data
ENTRYPOINT ["node", "/opt/foresail/apps/cli/bin/foresail.js"]
